package outbox

import (
	"bytes"
	"io"
	"os"
	"slices"
	"testing"
	"time"

	"gxterm/internal/sys/fdio"
	"gxterm/test/seed"
)

func pipe(t *testing.T) (*os.File, *fdio.File) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	target, err := fdio.Copy(int(w.Fd()))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { r.Close(); target.Close() })
	return r, target
}

func TestEveryByteArrivesInOrder(t *testing.T) {
	r, target := pipe(t)
	o, random := New(target), seed.Rand(0)
	want := make([]byte, 4<<20)
	for i := range want {
		want[i] = byte(random.Uint32())
	}
	go func() {
		for at := 0; at < len(want); {
			end := min(at+random.IntN(1<<random.IntN(19)), len(want))
			if random.IntN(2) == 0 {
				o.SendLater(1000, slices.Chunk(want[at:end], 5000))
			} else {
				borrowed := bytes.Clone(want[at:end])
				o.Send(borrowed)
				clear(borrowed)
			}
			at = end
		}
	}()
	got := make([]byte, len(want))
	if _, err := io.ReadFull(r, got); err != nil || !bytes.Equal(got, want) {
		t.Errorf("the bytes differ; error %v", err)
	}
}

func TestClosingTheTargetEndsTheWriting(t *testing.T) {
	r, target := pipe(t)
	o := New(target)
	o.Send(make([]byte, 1<<20))
	if o.Len() == 0 {
		t.Fatal("a pipe took a megabyte")
	}
	target.Close()
	_ = r.SetDeadline(time.Now().Add(time.Minute))
	if got, err := io.ReadAll(r); err != nil || len(got) == 1<<20 {
		t.Errorf("read %d bytes; error %v", len(got), err)
	}
}

func TestBytesAfterPiecesThatPanicStillArrive(t *testing.T) {
	r, target := pipe(t)
	o, problems := New(target), make(chan any, 2)
	o.Go = func(work func()) {
		go func() {
			defer func() { problems <- recover() }()
			work()
		}()
	}
	o.SendLater(100, func(yield func([]byte) bool) {
		yield([]byte("a"))
		panic("broken")
	})
	o.Send([]byte("b"))
	got := make([]byte, 2)
	if _, err := io.ReadFull(r, got); err != nil || string(got) != "ab" {
		t.Errorf("got %q; error %v", got, err)
	}
	if seen := []any{<-problems, <-problems}; !slices.Contains(seen, "broken") || o.Len() != 0 {
		t.Errorf("the goroutines ended with %v, and %d bytes wait", seen, o.Len())
	}
}
