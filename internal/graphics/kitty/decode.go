package kitty

import (
	"bytes"
	"compress/zlib"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
)

const (
	// MaxData is the most bytes in a picture, before and after decoding.
	MaxData = 64 << 20
	maxSide = 10000

	// A picture may have freePixels, and pixelsPerByte for each byte that was
	// sent. Without that, 2 KB of PNG could fill MaxData.
	freePixels, pixelsPerByte = 2 << 20, 256
)

const (
	errTooBig    Error = "EFBIG:the picture is too big"
	errTooShort  Error = "ENODATA:the data is too short for the size"
	errBadZlib   Error = "EINVAL:the data is not zlib"
	errBadPNG    Error = "EBADPNG:the data is not PNG"
	errBadFormat Error = "EINVAL:unknown format or compression"
)

// Decode returns the picture in data, with premultiplied alpha.
func (c *Command) Decode(data []byte) (*image.RGBA, error) {
	maxPixels := int(min(MaxData/4, freePixels+pixelsPerByte*int64(len(data))))
	var source io.Reader = bytes.NewReader(data)
	switch c.Compression {
	case 0:
	case 'z':
		inflated, err := zlib.NewReader(source)
		if err != nil {
			return nil, errBadZlib
		}
		source = io.LimitReader(inflated, MaxData)
	default:
		return nil, errBadFormat
	}
	switch c.Format {
	case formatPNG:
		return decodePNG(source, maxPixels)
	case formatRGB:
		return c.decodeRaw(data, source, 3, maxPixels)
	case formatRGBA, 0:
		return c.decodeRaw(data, source, 4, maxPixels)
	}
	return nil, errBadFormat
}

func checkSize(width, height int64, maxPixels int) error {
	switch {
	case width == 0 || height == 0:
		return Error("EINVAL:the width or the height is zero")
	case width > maxSide || height > maxSide || width*height > int64(maxPixels):
		return errTooBig
	}
	return nil
}

// decodeRaw reads pixels of some bytes each from data, or from source if they are compressed.
func (c *Command) decodeRaw(data []byte, source io.Reader, pixelBytes, maxPixels int) (*image.RGBA, error) {
	if err := checkSize(int64(c.Width), int64(c.Height), maxPixels); err != nil {
		return nil, err
	}
	bounds := image.Rect(0, 0, int(c.Width), int(c.Height))
	size := pixelBytes * bounds.Dx() * bounds.Dy()
	const maxInflation = 1032 // of deflate
	if c.Compression == 0 && len(data) < size || len(data) < size/maxInflation {
		return nil, errTooShort
	}
	img := image.NewRGBA(bounds)
	raw := img.Pix[len(img.Pix)-size:] // Pixels of three bytes are spread out from here.
	if _, err := io.ReadFull(source, raw); err != nil {
		return nil, errTooShort
	}
	if pixelBytes == 4 {
		premultiply(img.Pix)
		return img, nil
	}
	for i := range size / 3 {
		*(*[4]byte)(img.Pix[4*i:]) = [4]byte{raw[3*i], raw[3*i+1], raw[3*i+2], 0xff}
	}
	return img, nil
}

func premultiply(pix []byte) {
	for ; len(pix) >= 4; pix = pix[4:] {
		if alpha := uint(pix[3]); alpha != 0xff {
			for i, level := range pix[:3] {
				pix[i] = byte((uint(level)*alpha + 0x7f) / 0xff)
			}
		}
	}
}

func decodePNG(source io.Reader, maxPixels int) (*image.RGBA, error) {
	const maxHeader = 1 << 20 // what may come before the palette, a colour profile included
	var header bytes.Buffer
	config, err := png.DecodeConfig(io.TeeReader(io.LimitReader(source, maxHeader), &header))
	if err != nil {
		return nil, errBadPNG
	}
	if config.ColorModel == color.RGBA64Model || config.ColorModel == color.NRGBA64Model {
		maxPixels /= 2
	}
	if err := checkSize(int64(config.Width), int64(config.Height), maxPixels); err != nil {
		return nil, err
	}
	decoded, err := png.Decode(io.MultiReader(&header, source))
	if err != nil {
		return nil, errBadPNG
	}
	switch img := decoded.(type) {
	case *image.RGBA:
		return img, nil
	case *image.NRGBA:
		premultiply(img.Pix)
		return (*image.RGBA)(img), nil
	}
	img := image.NewRGBA(decoded.Bounds())
	draw.Draw(img, img.Rect, decoded, image.Point{}, draw.Src)
	return img, nil
}

// Blank returns a transparent picture of the size that a command declares, or of one pixel.
func (c *Command) Blank() *image.RGBA {
	if c.Format == formatPNG || checkSize(int64(c.Width), int64(c.Height), MaxData/4) != nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	// With no stride, every line is the same one.
	return &image.RGBA{Pix: make([]byte, 4*c.Width), Rect: image.Rect(0, 0, int(c.Width), int(c.Height))}
}
