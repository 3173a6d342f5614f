package term

import (
	"image"
	"slices"

	"gxterm/internal/graphics/kitty"
)

// kittyGraphics is the state of the kitty graphics protocol.
type kittyGraphics struct {
	chunks  kitty.Assembler
	screens [2]gallery
	lastID  uint32 // the last that was chosen for a picture that came with a number
	placed  uint64 // how many placements have been made
}

// gallery holds the pictures of the normal or the alternate screen.
type gallery struct {
	pictures   []*picture   // the oldest first
	placements []*placement // from back to front
}

type picture struct {
	serial     imageID
	id, number uint32 // With no id it lasts only as long as its placement.
	pixels     *image.RGBA
	opaque     bool
	placements int
}

// memory counts so much beside the pixels that there are never too many pictures to search.
func (p *picture) memory() int { return len(p.pixels.Pix) + 16<<10 }

// ImageMedium says what a program has put a picture in.
type ImageMedium byte

// The media. Whoever reads one of the last two is to delete it.
const (
	ImageFile          = ImageMedium(kitty.File)
	ImageTemporaryFile = ImageMedium(kitty.TemporaryFile)
	ImageSharedMemory  = ImageMedium(kitty.SharedMemory)
)

const (
	apc = 0x9f

	// errNoFile is the one reply to every failure with a file, whatever the cause.
	errNoFile kitty.Error = "EBADF:the file was not read"
)

// apcReceiver collects an APC, if it is a graphics command.
type apcReceiver struct {
	t    *Terminal
	text []byte
}

func (t *Terminal) newAPCReceiver() stringReceiver { return &apcReceiver{t: t} }

func (a *apcReceiver) put(p []byte) {
	if len(a.text) == 0 || a.text[0] == 'G' {
		a.text = append(a.text, p...)
	}
}

func (a *apcReceiver) end() {
	if len(a.text) == 0 || a.text[0] != 'G' {
		return
	}
	t := a.t
	if t.images.kitty == nil {
		t.images.kitty = new(kittyGraphics)
		t.restampAll() // Placeholders are no longer drawn as text.
	}
	if r := t.images.kitty.chunks.Add(a.text[1:]); r != nil {
		if reply := r.Reply(t.graphicsCommand(r)); reply != "" && r.Action != kitty.Delete {
			t.sendString(apc, reply, endedByST)
		}
	}
}

func (t *Terminal) gallery() *gallery { return &t.images.kitty.screens[bit(t.modes.AlternateScreen)] }

// graphicsCommand carries out a request. It fills in the id of a picture that is named by its number.
func (t *Terminal) graphicsCommand(r *kitty.Request) error {
	if r.Err != nil {
		return r.Err
	}
	switch r.Action {
	case kitty.Query, kitty.Transmit, kitty.TransmitAndPut:
		return t.transmitPicture(r)
	case kitty.Put:
		p := t.gallery().find(&r.Command)
		if p == nil {
			return kitty.Error("ENOENT:there is no such picture")
		}
		r.ID = p.id
		return t.putPicture(p, &r.Command)
	case kitty.Delete:
		t.deletePlacements(&r.Command)
		return nil
	}
	return kitty.Error("EINVAL:the action is not supported")
}

func (t *Terminal) transmitPicture(r *kitty.Request) (err error) {
	pixels, err := t.loadPixels(r)
	if err != nil || r.Action == kitty.Query {
		return err
	}
	g := t.gallery()
	if r.Number != 0 {
		r.ID = t.unusedPictureID()
	} else if old := g.find(&r.Command); old != nil {
		t.dropPicture(g, old)
	}
	p := &picture{serial: t.images.newID(), id: r.ID, number: r.Number, pixels: pixels, opaque: pixels.Opaque()}
	g.pictures = append(g.pictures, p)
	t.images.memory += p.memory()
	if r.Action == kitty.TransmitAndPut {
		err = t.putPicture(p, &r.Command)
	}
	if p.id == 0 && p.placements == 0 {
		t.dropPicture(g, p)
	}
	t.makeRoomForImages()
	return err
}

// loadPixels decodes a picture, wherever its data is. A program may name any
// file at all, so nothing that it is told may depend on whether that was read:
// a query always fails, and a transmission always succeeds, if only with a blank.
func (t *Terminal) loadPixels(r *kitty.Request) (*image.RGBA, error) {
	if r.Medium == kitty.Direct {
		return r.Decode(r.Data)
	}
	read, medium := t.options.Hooks.ReadImage, ImageMedium(r.Medium)
	known := medium == ImageFile && r.Action != kitty.Query || medium == ImageTemporaryFile || medium == ImageSharedMemory
	if read == nil || !known {
		return nil, errNoFile
	}
	pixels, err := r.Decode(read(medium, string(r.Data), int64(r.Offset), int64(r.Size)))
	switch {
	case err == nil:
		return pixels, nil
	case medium == ImageFile:
		return r.Blank(), nil
	}
	return nil, errNoFile
}

// unusedPictureID counts down from the top, far from the ids that programs choose.
func (t *Terminal) unusedPictureID() uint32 {
	for k := t.images.kitty; ; {
		k.lastID = (k.lastID - 1) & (1<<31 - 1)
		if k.lastID != 0 && t.gallery().find(&kitty.Command{ID: k.lastID}) == nil {
			return k.lastID
		}
	}
}

// find returns the picture with a command's id, or the newest with its number, or nil.
func (g *gallery) find(c *kitty.Command) *picture {
	for _, p := range slices.Backward(g.pictures) {
		if c.ID != 0 && p.id == c.ID || c.Number != 0 && p.number == c.Number {
			return p
		}
	}
	return nil
}

// dropPicture forgets a picture with its placements, if that has not been done.
func (t *Terminal) dropPicture(g *gallery, p *picture) {
	if i := slices.Index(g.pictures, p); i >= 0 {
		g.pictures = slices.Delete(g.pictures, i, i+1)
		g.placements = slices.DeleteFunc(g.placements, func(at *placement) bool { return at.picture == p })
		t.images.memory -= p.memory()
	}
}

// sweepKitty drops the placements that have left the scrollback, and lists the pictures.
func (t *Terminal) sweepKitty() (evictions []eviction) {
	k := t.images.kitty
	if k == nil {
		return nil
	}
	t.unplace(&k.screens[0], keepData, func(p *placement) bool {
		return !p.virtual && (p.end() <= p.top.Line || p.end() <= t.ScreenTop() && !t.hasLine(p.end()-1))
	})
	shown := t.placementsInSight()
	for i := range k.screens {
		g, needs := &k.screens[i], map[*picture]need{}
		for _, p := range g.placements {
			needs[p.picture] = max(needs[p.picture], outOfSight+need(bit(shown[p.Placement])))
		}
		for _, p := range g.pictures {
			evictions = append(evictions, eviction{needs[p], p.serial, func() { t.dropPicture(g, p) }})
		}
	}
	return evictions
}
