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
	if tcp, ok := server.(*net.TCPAddr); ok {
		fam, ip := familyInternet6, tcp.IP
		if ip4 := ip.To4(); ip4 != nil {
			fam, ip = familyInternet, ip4
		}
		// xauth files 127.0.0.1 and ::1 under the host's name, and every other address under itself.
		if !ip.Equal(net.IPv4(127, 0, 0, 1)) && !ip.Equal(net.IPv6loopback) {
			if cookie := findCookie(file, fam, ip, strconv.Itoa(display)); cookie != nil || !ip.IsLoopback() {
				return cookie
			}
		}
	}
	host, _ := os.Hostname() // Without a name, wildcard entries still match.
	return findCookie(file, familyLocal, []byte(host), strconv.Itoa(display))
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
