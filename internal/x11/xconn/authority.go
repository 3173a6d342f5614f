package xconn

import (
	"bytes"
	"encoding/binary"
	"net"
	"os"
	"path/filepath"
	"strconv"
)

const magicCookie = "MIT-MAGIC-COOKIE-1"

// family is the kind of address in an authority file's entry.
type family uint16

const (
	familyInternet  family = 0
	familyInternet6 family = 6
	familyLocal     family = 256
	familyWild      family = 65535
)

// readCookie returns the user's cookie for a display, or nil. Many servers need
// none, so a missing file is no error.
func readCookie(server net.Addr, display int) []byte {
	path := os.Getenv("XAUTHORITY")
	if path == "" {
		path = filepath.Join(os.Getenv("HOME"), ".Xauthority")
	}
	file, err := os.ReadFile(path)
	if err != nil {
		return nil
	}
	fam, addr := authorityAddress(server)
	return findCookie(file, fam, addr, strconv.Itoa(display))
}

// authorityAddress files loopback under the host's name, as Xlib does. That is
// where ssh puts the cookie for localhost:10.
func authorityAddress(server net.Addr) (family, []byte) {
	if tcp, ok := server.(*net.TCPAddr); ok && !tcp.IP.IsLoopback() {
		if ip := tcp.IP.To4(); ip != nil {
			return familyInternet, ip
		}
		return familyInternet6, tcp.IP
	}
	host, _ := os.Hostname() // Without a name, wildcard entries still match.
	return familyLocal, []byte(host)
}

func findCookie(file []byte, fam family, addr []byte, display string) []byte {
	for len(file) >= 2 {
		entryFamily := family(binary.BigEndian.Uint16(file))
		file = file[2:]
		var fields [4][]byte
		for i := range fields {
			if len(file) < 2 || len(file) < 2+int(binary.BigEndian.Uint16(file)) {
				return nil
			}
			end := 2 + int(binary.BigEndian.Uint16(file))
			fields[i], file = file[2:end], file[end:]
		}
		entryAddr, number, scheme, cookie := fields[0], string(fields[1]), string(fields[2]), fields[3]
		if (entryFamily == familyWild || entryFamily == fam && bytes.Equal(entryAddr, addr)) &&
			(number == "" || number == display) && scheme == magicCookie {
			return cookie
		}
	}
	return nil
}
