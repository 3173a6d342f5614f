//go:build ignore

// Gen writes model.bin. It needs the Debian packages mecab-ipadic,
// python3-jieba, opencc and libreoffice-help-ja, -zh-cn and -zh-tw, either
// installed or, but for opencc, unpacked under -root.
package main

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"flag"
	"io/fs"
	"log"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"gxterm/internal/unicode/model"
)

var root = flag.String("root", "/", "where the packages are")

// The probability of a character that the sources lack, by its place in the
// language's national standard.
const (
	common = 1e-5
	rare   = 1e-6
	absent = 1e-9
)

// pairNoise is the frequency below which a pair, or its absence, says little.
const pairNoise = 2e-6

// A block is part of a standard. x/text has supersets of the standards, so only
// each one's own codes are read.
type block struct {
	encoding                encoding.Encoding
	start, end, lowestTrail int
	floor                   float64
}

var standards = [model.Languages][]block{
	model.Simplified: {
		{simplifiedchinese.GBK, 0xB0A1, 0xD7FE, 0xA1, common}, {simplifiedchinese.GBK, 0xD8A1, 0xF7FE, 0xA1, rare},
	},
	model.Traditional: {
		{traditionalchinese.Big5, 0xA440, 0xC67E, 0x40, common}, {traditionalchinese.Big5, 0xC940, 0xF9DC, 0x40, rare / 4},
	},
	model.Japanese: {
		{japanese.EUCJP, 0xB0A1, 0xCFFE, 0xA1, common}, {japanese.EUCJP, 0xD0A1, 0xF4A6, 0xA1, rare},
		{japanese.ShiftJIS, 0xFA5C, 0xFC4B, 0x40, rare}, // IBM's additions, for names
	},
	model.Korean: {{korean.EUCKR, 0xCAA1, 0xFDFE, 0xA1, common}},
}

type pair [2]rune

// frequencies are shares of all the Han characters of a source.
type frequencies struct {
	chars map[rune]float64
	pairs map[pair]float64
}

func newFrequencies() frequencies { return frequencies{map[rune]float64{}, map[pair]float64{}} }

// A source gives each of its texts a weight.
type source map[string]float64

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}

func isHan(r rune) bool { return model.First <= r && r <= model.Last }

func floors(l model.Language) map[rune]float64 {
	floor := map[rune]float64{}
	for _, b := range standards[l] {
		for code := b.start; code <= b.end; code++ {
			r, _ := utf8.DecodeRune(must(b.encoding.NewDecoder().Bytes([]byte{byte(code >> 8), byte(code)})))
			if code&0xFF >= b.lowestTrail && isHan(r) {
				floor[r] = max(floor[r], b.floor)
			}
		}
	}
	return floor
}

// add counts a source so that its characters sum to share. Runs with a
// character outside the standard are left out: they quote another language.
func (f frequencies) add(s source, share float64, standard map[rune]float64) {
	counts, total := newFrequencies(), 0.0
	for _, text := range slices.Sorted(maps.Keys(s)) {
		for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return !isHan(r) }) {
			if strings.ContainsFunc(run, func(r rune) bool { return standard[r] == 0 }) {
				continue
			}
			previous := model.Edge
			for _, r := range run {
				counts.chars[r] += s[text]
				counts.pairs[pair{previous, r}] += s[text]
				previous, total = r, total+s[text]
			}
			counts.pairs[pair{previous, model.Edge}] += s[text]
			counts.chars[model.Edge] += s[text]
		}
	}
	for r, n := range counts.chars {
		f.chars[r] += n / total * share
	}
	for p, n := range counts.pairs {
		f.pairs[p] += n / total * share
	}
}

// ipadic weighs a word by its cost, which falls as the word gets commoner.
func ipadic(pattern string) source {
	s := source{}
	for _, path := range must(filepath.Glob(filepath.Join(*root, "usr/share/mecab/dic/ipadic", pattern))) {
		for line := range strings.Lines(string(must(japanese.EUCJP.NewDecoder().Bytes(must(os.ReadFile(path)))))) {
			fields := strings.Split(line, ",")
			if inflected := fields[0] != fields[10]; !inflected {
				s[fields[0]] += math.Exp(-float64(max(must(strconv.Atoi(fields[3])), 0)) / 1500)
			}
		}
	}
	return s
}

// jieba reads lines of a word and its count.
func jieba(dictionary []byte) source {
	s := source{}
	for line := range strings.Lines(string(dictionary)) {
		fields := strings.Fields(line)
		s[fields[0]] += math.Pow(must(strconv.ParseFloat(fields[1], 64)), 0.85)
	}
	return s
}

func toTaiwan(simplified []byte) []byte {
	cmd := exec.Command("opencc", "-c", "s2tw.json")
	cmd.Stdin = bytes.NewReader(simplified)
	return must(cmd.Output())
}

// help has each distinct text between the tags of LibreOffice's manual once.
func help(language string) source {
	s, tag := source{}, regexp.MustCompile(`<[^>]*>`)
	dir := filepath.Join(*root, "usr/share/libreoffice/help", language, "text")
	must(0, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".html") {
			for _, text := range tag.Split(string(must(os.ReadFile(path))), -1) {
				s[text] = 1
			}
		}
		return err
	}))
	return s
}

func count() (f [model.Languages]frequencies) {
	words := must(os.ReadFile(filepath.Join(*root, "usr/lib/python3/dist-packages/jieba/dict.txt")))
	for l, sources := range [][2]source{
		model.Simplified:  {jieba(words), help("zh-CN")},
		model.Traditional: {jieba(toTaiwan(words)), help("zh-TW")},
		model.Japanese:    {ipadic("*.csv"), help("ja")},
		model.Korean:      {},
	} {
		f[l] = newFrequencies()
		floor := floors(model.Language(l))
		f[l].add(sources[0], 0.65, floor)
		f[l].add(sources[1], 0.35, floor)
		for r := model.First; r <= model.Last; r++ {
			f[l].chars[r] += cmp.Or(floor[r], absent)
			if model.Language(l) == model.Korean && floor[r] > 0 { // Hanja have no source of their own.
				f[l].chars[r] += (f[model.Traditional].chars[r] + f[model.Japanese].chars[r]) / 2
			}
		}
	}
	return f
}

// rate returns a pair's cost in nats for each language, and what it is worth to
// know that: most for a frequent pair whose characters alone do not decide.
func rate(f *[model.Languages]frequencies, p pair) (costs [model.Korean]float64, worth float64) {
	var expected [model.Korean]float64
	for l := range costs {
		expected[l] = f[l].chars[p[0]] * f[l].chars[p[1]]
		// A dictionary has no pairs across words, so a missing pair is never ruled out.
		costs[l] = -math.Log(0.25 + 0.75*(f[l].pairs[p]+pairNoise)/(expected[l]+pairNoise))
	}
	for l := range costs {
		for other := range costs {
			doubt := min(1, 30*expected[other]/expected[l])
			worth += f[l].pairs[p] * doubt * math.Abs(costs[l]-costs[other])
		}
	}
	return costs, worth
}

func appendPairs(table []byte, f *[model.Languages]frequencies) []byte {
	worth := map[pair]float64{}
	for l := range f {
		for p := range f[l].pairs {
			_, worth[p] = rate(f, p)
		}
	}
	var buckets [model.Buckets][]byte
	byWorth := func(a, b pair) int { return cmp.Or(cmp.Compare(worth[b], worth[a]), slices.Compare(a[:], b[:])) }
	for _, p := range slices.SortedFunc(maps.Keys(worth), byWorth) {
		bucket, entry := model.Place(p[0], p[1])
		if len(buckets[bucket]) == 4*model.BucketSize {
			continue
		}
		costs, _ := rate(f, p)
		for _, cost := range slices.Backward(costs[:]) {
			steps := math.Round(cost * float64(model.Nat/model.PairStep))
			entry = entry<<model.PairBits | uint32(max(0, min(steps+model.PairBias, 2*model.PairBias-1)))
		}
		buckets[bucket] = binary.LittleEndian.AppendUint32(buckets[bucket], entry)
	}
	for _, b := range buckets {
		table = append(append(table, b...), make([]byte, 4*model.BucketSize-len(b))...)
	}
	return table
}

func main() {
	flag.Parse()
	f := count()
	var table []byte
	for r := model.First; r <= model.Last; r++ {
		for l := range f {
			table = append(table, byte(math.Round(-math.Log(f[l].chars[r])*float64(model.Nat))))
		}
	}
	must(0, os.WriteFile("model.bin", appendPairs(table, &f), 0o644))
}
