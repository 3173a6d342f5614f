package xim

import "encoding/binary"

// opcode is a packet's major opcode (The Input Method Protocol, appendix C).
type opcode uint8

const (
	opConnect             opcode = 1
	opConnectReply        opcode = 2
	opDisconnect          opcode = 3
	opDisconnectReply     opcode = 4
	opAuthRequired        opcode = 10
	opAuthNoGood          opcode = 14
	opError               opcode = 20
	opOpen                opcode = 30
	opOpenReply           opcode = 31
	opClose               opcode = 32
	opRegisterTriggerKeys opcode = 34
	opTriggerNotify       opcode = 35
	opTriggerNotifyReply  opcode = 36
	opSetEventMask        opcode = 37
	opEncoding            opcode = 38
	opEncodingReply       opcode = 39
	opGetIMValues         opcode = 44
	opGetIMValuesReply    opcode = 45
	opCreateIC            opcode = 50
	opCreateICReply       opcode = 51
	opDestroyIC           opcode = 52
	opSetICValues         opcode = 54
	opSetICValuesReply    opcode = 55
	opGetICValues         opcode = 56
	opGetICValuesReply    opcode = 57
	opSetICFocus          opcode = 58
	opUnsetICFocus        opcode = 59
	opForwardEvent        opcode = 60
	opSync                opcode = 61
	opSyncReply           opcode = 62
	opCommit              opcode = 63
	opPreeditStart        opcode = 73
	opPreeditStartReply   opcode = 74
	opPreeditDraw         opcode = 75
	opPreeditCaret        opcode = 76
	opPreeditCaretReply   opcode = 77
	opPreeditDone         opcode = 78
	// opLastCore is the highest opcode that needs no negotiated extension.
	opLastCore opcode = 82
)

const (
	headerSize = 4
	maxPacket  = headerSize + 4*0xffff
	// synchronous is the flag by which a packet asks for opSyncReply.
	synchronous = 1
)

// The client chooses the byte order of both directions.
var order = binary.LittleEndian

// packet builds a packet, or a list inside one.
type packet []byte

func newPacket(op opcode, fields ...uint16) packet {
	return packet{byte(op), 0, 0, 0}.u16(fields...)
}

func (p packet) u16(values ...uint16) packet {
	for _, v := range values {
		p = order.AppendUint16(p, v)
	}
	return p
}

func (p packet) u32(values ...uint32) packet {
	for _, v := range values {
		p = order.AppendUint32(p, v)
	}
	return p
}

// str appends a STR, which has a length of one byte.
func (p packet) str(s string) packet { return append(append(p, byte(len(s))), s...) }

func (p packet) pad() packet { return append(p, make([]byte, -len(p)&3)...) }

// attribute appends an XICATTRIBUTE.
func (p packet) attribute(id uint16, value packet) packet {
	return append(p.u16(id, uint16(len(value))), value...).pad()
}

// finish pads a whole packet and fills in its length.
func (p packet) finish() []byte {
	p = p.pad()
	order.PutUint16(p[2:], uint16((len(p)-headerSize)/4))
	return p
}

// reader takes a packet apart. Past the end it gives zeros and sets *short,
// which the readers of its lists share, so that a caller checks only once.
type reader struct {
	rest  []byte
	short *bool
}

func (r *reader) bytes(n int) []byte {
	if n < 0 || n > len(r.rest) {
		*r.short, r.rest = true, nil
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) u16() uint16 {
	if b := r.bytes(2); b != nil {
		return order.Uint16(b)
	}
	return 0
}

func (r *reader) u32() uint32 {
	if b := r.bytes(4); b != nil {
		return order.Uint32(b)
	}
	return 0
}

// counted reads a length of two bytes, that many bytes, and the padding that
// makes both together a multiple of four.
func (r *reader) counted() []byte {
	value := r.bytes(int(r.u16()))
	r.bytes(min(-(2+len(value))&3, len(r.rest)))
	return value
}

// list returns a reader for the next n bytes.
func (r *reader) list(n int) reader { return reader{r.bytes(n), r.short} }

func (r *reader) more() bool { return len(r.rest) > 0 }
