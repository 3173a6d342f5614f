// Gxterm is a terminal emulator for X11 that takes xterm's options and
// resources, and draws each character in the form of its own language.
//
// Run gxterm -help for its options.
package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"gxterm/internal/app"
	"gxterm/internal/tool/demo"
	"gxterm/internal/tool/tagfile"
	"gxterm/resources"
)

const version = "1.1.0"

func main() {
	args, err := resources.ParseArgs(os.Args)
	if err == nil && args.Mode == resources.ModeDemo {
		args, err = resources.ParseArgs(slices.Concat(os.Args[:1], demo.Options, os.Args[1:]))
	}
	if err != nil {
		exit(2, err)
	}
	err = run(args)
	if sig, ok := errors.AsType[app.Signalled](err); ok {
		os.Exit(int(sig))
	} else if err != nil {
		exit(1, err)
	}
}

func exit(status int, err error) {
	for line := range strings.SplitSeq(err.Error(), "\n") {
		fmt.Fprintln(os.Stderr, "gxterm:", line)
	}
	os.Exit(status)
}

func run(args *resources.Args) error {
	switch {
	case args.Mode == resources.ModeHelp:
		_, err := fmt.Print(resources.Help())
		return err
	case args.Mode == resources.ModeVersion:
		_, err := fmt.Println("gxterm", version)
		return err
	case args.Mode == resources.ModeTag:
		os.Exit(tagfile.Main(args))
	case args.Mode == resources.ModeCheckConfig && len(args.Files) > 0:
		desktop, _ := app.Connect(args.Display) // Without one, core fonts go unchecked.
		return check(args, resources.Environment{}, desktop)
	}

	desktop, err := app.Connect(args.Display)
	if err != nil {
		return err
	}
	if args.Mode == resources.ModeCheckConfig {
		return check(args, desktop.Resources, desktop)
	}
	switch args.Mode {
	case resources.ModeExplainFonts:
		return app.ExplainFonts(os.Stdout, desktop, app.Configure(desktop, args), args.Langs)
	case resources.ModeDemo:
		return app.Run(desktop, args, version, demo.Text())
	}
	return app.Run(desktop, args, version, nil)
}

func check(args *resources.Args, env resources.Environment, desktop *app.Desktop) error {
	unusable := func(cfg *resources.Config) []resources.Warning { return app.Unusable(desktop, cfg) }
	if !resources.CheckWith(os.Stdout, args, env, unusable) {
		return errors.New("the configuration has invalid lines")
	}
	return nil
}
