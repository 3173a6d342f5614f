package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"

	"github.com/creack/pty"
)

// outsideFloods gives the workloads of vtebench, if a checkout was named.
func (b *bench) outsideFloods() (floods []flood) {
	if b.vtebench == "" {
		return nil
	}
	checkout, err := filepath.Abs(b.vtebench)
	b.Check(err)
	scripts, _ := filepath.Glob(filepath.Join(checkout, "benchmarks", "*", "benchmark"))
	if len(scripts) == 0 {
		b.Fatalf("%s has no benchmarks/*/benchmark", b.vtebench)
	}
	for _, script := range scripts {
		dir := filepath.Dir(script)
		floods = append(floods, flood{filepath.Base(dir), string(b.outputOf(filepath.Join(dir, "setup"))), func() [][]byte {
			output := b.outputOf(script)
			if len(output) == 0 {
				b.Fatalf("%s wrote nothing", script)
			}
			return slices.Collect(slices.Chunk(bytes.Repeat(output, 1+numBlocks*blockSize/len(output)), blockSize))
		}})
	}
	return floods
}

// outputOf runs a script, if there is one, under a tty of the benchmark's size. It
// gives the bytes that such a tty would pass on, since the floods go to a raw one.
func (b *bench) outputOf(script string) []byte {
	if _, err := os.Stat(script); err != nil {
		return nil
	}
	var output bytes.Buffer
	cmd := b.server.Command("timeout", "--foreground", "20", "bash", script) // They say sh, and some mean bash.
	cmd.Env, cmd.Stdout = append(cmd.Env, "TERM=xterm-256color"), &output
	master, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: cols, Rows: rows})
	b.Check(err)
	defer master.Close()
	b.Check(cmd.Wait())
	return bytes.ReplaceAll(output.Bytes(), []byte("\n"), []byte("\r\n"))
}
