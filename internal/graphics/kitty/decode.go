package kitty

import (
	"bytes"
	"compress/zlib"
	"errors"
	"image"
	"io"
	"math"

	"gxterm/internal/graphics/bitmap"
)

const (
	errTooMuch   Error = "EFBIG:there is too much data"
	errTooBig    Error = "EINVAL:the width or the height is over 10000"
	errTooShort  Error = "ENODATA:the data is too short for the size"
	errBadZlib   Error = "EINVAL:the data is not zlib"
	errBadPNG    Error = "EBADPNG:the data is not PNG"
	errBadFormat Error = "EINVAL:unknown format"
)

// Add takes more of a request's data. Plain pixels are decoded at once, so a film needs no second copy of each frame.
func (r *Request) Add(p []byte) (err error) {
	if r.Medium != Direct || r.Format == formatPNG || r.Compression != 0 {
		if _, err := r.data.Write(p); err != nil {
			return errTooMuch
		}
		return nil
	}
	if r.plain == nil {
		if r.plain, err = r.newPlain(); err != nil {
			return err
		}
	}
	_, err = r.plain.Write(p)
	return err
}

func (r *Request) newPlain() (*bitmap.Plain, error) {
	pixelBytes := 4
	switch {
	case r.Width > bitmap.MaxSide || r.Height > bitmap.MaxSide:
		return nil, errTooBig
	case r.Format == formatRGB:
		pixelBytes = 3
	case r.Format != formatRGBA && r.Format != 0:
		return nil, errBadFormat
	}
	if r.Width == 0 || r.Height == 0 {
		return nil, Error("EINVAL:the width or the height is zero")
	}
	return bitmap.NewPlain(image.Pt(int(r.Width), int(r.Height)), pixelBytes, r.Plan), nil
}

// FileName returns the data of a request whose medium is not Direct.
func (r *Request) FileName() string { return string(r.data.Bytes()) }

// Work returns about how many pixels are still to be decoded, or a great many if that is not known.
func (r *Request) Work() int {
	switch size, isPNG := bitmap.PNGSize(r.data.Head()); {
	case r.plain != nil:
		return 0
	case r.Medium == Direct && r.Format != formatPNG:
		return int(min(r.Width, bitmap.MaxSide)*min(r.Height, bitmap.MaxSide)) + r.data.Len()
	case r.Medium == Direct && isPNG:
		return size.X*size.Y + r.data.Len()
	}
	return math.MaxInt32
}

// Decode returns the picture of a request whose medium is Direct.
func (r *Request) Decode() (bitmap.Bitmap, error) {
	if r.plain != nil {
		return finish(r.plain)
	}
	return r.decode(r.data.Reader())
}

// DecodeFile returns the picture in the content of a file.
func (r *Request) DecodeFile(content []byte) (bitmap.Bitmap, error) {
	return r.decode(bytes.NewReader(content))
}

func (r *Request) decode(source io.Reader) (bitmap.Bitmap, error) {
	if r.Compression != 0 {
		inflated, err := zlib.NewReader(source)
		if err != nil {
			return bitmap.Bitmap{}, errBadZlib
		}
		source = io.LimitReader(inflated, bitmap.MaxData)
	}
	if r.Format == formatPNG {
		b, err := bitmap.DecodePNG(source, r.Plan)
		switch {
		case errors.Is(err, bitmap.ErrTooBig):
			return b, errTooBig
		case err != nil:
			return b, errBadPNG
		}
		return b, nil
	}
	plain, err := r.newPlain()
	if err != nil {
		return bitmap.Bitmap{}, err
	}
	if _, err := io.Copy(plain, io.LimitReader(source, 4*int64(r.Width)*int64(r.Height))); err != nil {
		return bitmap.Bitmap{}, errBadZlib
	}
	return finish(plain)
}

func finish(plain *bitmap.Plain) (bitmap.Bitmap, error) {
	b, err := plain.Bitmap()
	if err != nil {
		return b, errTooShort
	}
	return b, nil
}

// Blank returns a transparent picture of the size that a request declares, or of one pixel.
func (r *Request) Blank() bitmap.Bitmap {
	if _, err := r.newPlain(); err != nil {
		return bitmap.Blank(image.Pt(1, 1), r.Plan)
	}
	return bitmap.Blank(image.Pt(int(r.Width), int(r.Height)), r.Plan)
}
