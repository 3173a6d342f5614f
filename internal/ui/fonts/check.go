package fonts

import (
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/encoding/usermap"
	"gxterm/internal/font/outline"
	"gxterm/internal/font/psf"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/xfont"
)

// fontSetting is a resource that names a font.
type fontSetting struct {
	resource, name string
	core           bool
}

// fontSettings returns the fonts that the user has named.
func fontSettings(cfg *resources.Config) (settings []fontSetting) {
	add := func(resource, name string, core bool) {
		if name != "" && cfg.Origin(resource) != "" {
			settings = append(settings, fontSetting{resource, name, core})
		}
	}
	c := &cfg.Fonts
	add("font", c.Font, true)
	add("boldFont", c.BoldFont, true)
	add("wideFont", c.WideFont, true)
	add("wideBoldFont", c.WideBoldFont, true)
	add("faceName", c.FaceName, false)
	add("faceNameDoublesize", c.FaceNameDoublesize, false)
	add("mainMenu.entry.font", cfg.Menu.Font, !strings.HasPrefix(cfg.Menu.Font, "xft:"))
	for i, size := range c.Sizes[1:] {
		add("font"+strconv.Itoa(i+1), size.Font, true)
	}
	for _, font := range c.ByLanguage {
		add("langFont."+string(font.Lang), font.Name, font.Core)
	}
	return settings
}

// blameFont finds the resource that has the font which a message quotes.
func blameFont(cfg *resources.Config, message string) resources.Warning {
	_, rest, _ := strings.Cut(message, `"`)
	quoted, _, _ := strings.Cut(rest, `"`)
	for _, s := range fontSettings(cfg) {
		if quoted != "" && strings.Contains(s.name, quoted) {
			return resources.Warning{Source: cfg.Origin(s.resource), Resource: s.resource, Message: message}
		}
	}
	return resources.Warning{Message: message}
}

// Unusable returns the settings whose fonts or files cannot be used. Without a connection, core fonts are taken on trust.
func Unusable(conn *xconn.Conn, cfg *resources.Config) (faults []resources.Warning) {
	note := func(resource string, err error) {
		if err != nil {
			faults = append(faults, resources.Warning{Source: cfg.Origin(resource), Resource: resource, Message: err.Error()})
		}
	}
	settings := fontSettings(cfg)
	if slices.ContainsFunc(settings, func(s fontSetting) bool { return !s.core }) {
		for _, fault := range outline.ConfigFaults() {
			faults = append(faults, resources.Warning{Source: fault.Path, Resource: "fontconfig", Message: fault.Reason})
		}
	}
	for _, s := range settings {
		if !s.core {
			note(s.resource, outline.Check(s.name))
		} else if conn != nil {
			note(s.resource, xfont.CheckCore(conn, s.name))
		}
	}
	if path := cfg.Fonts.PSF; path != "" {
		_, err := psf.Load(path)
		note("psf", err)
	}
	if path := cfg.Charset.UserMap; path != "" {
		_, err := usermap.Load(path)
		note("usermap", err)
	}
	return faults
}
