package spool

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func run(j *Job, cmd *exec.Cmd) chan error {
	result := make(chan error, 1)
	go func() { result <- j.Run(cmd) }()
	return result
}

func TestACommandThatDoesNotReadHoldsUpNeitherTheCallerNorTheNextJob(t *testing.T) {
	gate, open, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer gate.Close()
	var s Spool
	var late, prompt strings.Builder
	slow, quick := exec.Command("sh", "-c", "read x <&3; wc -c"), exec.Command("cat")
	slow.ExtraFiles, slow.Stdout, quick.Stdout = []*os.File{gate}, &late, &prompt
	first, second := s.Add(), s.Add()
	firstEnd, secondEnd := run(first, slow), run(second, quick)
	first.Send(make([]byte, 1<<20))
	first.Close()
	second.Send([]byte("page"))
	second.Close()
	if err := <-secondEnd; err != nil || prompt.String() != "page" {
		t.Errorf("the second job read %q: %v", prompt.String(), err)
	}
	if jobs, bytes := s.Load(); jobs != 1 || bytes != 1<<20 {
		t.Errorf("%d jobs and %d bytes wait, want the first job and all its input", jobs, bytes)
	}
	open.Close()
	s.Wait()
	if err := <-firstEnd; err != nil || strings.TrimSpace(late.String()) != "1048576" {
		t.Errorf("the first job read %q bytes: %v", late.String(), err)
	}
}

func TestAFailedCommandLeavesNothingWaiting(t *testing.T) {
	for _, cmd := range []*exec.Cmd{exec.Command("false"), exec.Command("/no/such/printer")} {
		var s Spool
		j := s.Add()
		j.Send(make([]byte, 1<<20))
		err := j.Run(cmd)
		j.Send([]byte("more"))
		s.Wait()
		if jobs, bytes := s.Load(); err == nil || !j.Closed() || jobs != 0 || bytes != 0 {
			t.Errorf("%v: error %v, %d jobs, %d bytes", cmd, err, jobs, bytes)
		}
	}
}
