package main

import (
	"bytes"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"

	"gxterm/langtag"
)

const (
	blockSize = 256 << 10
	numBlocks = 8
)

// workload is a kind of output, made of many small items such as lines.
type workload struct {
	name  string
	setup string
	item  func(dst []byte, n int, random *rand.Rand) []byte
}

func (w workload) String() string { return w.name }

func workloads() []workload {
	return []workload{
		asciiWorkload(),
		{name: "short", item: numberLine},
		{name: "sgr", item: colouredLine},
		cjkWorkload(),
		taggedWorkload(),
		churnWorkload(),
		{name: "arabic", item: shapedLines(arabicSyllable)},
		{name: "hindi", item: shapedLines(hindiSyllable)},
		{name: "tui", item: screenUpdate},
		{name: "region", setup: fmt.Sprintf("\x1b[3;%dr\x1b[%[1]dH", rows-2), item: wordLine},
	}
}

func asciiWorkload() workload { return workload{name: "ascii", item: wordLine} }
func cjkWorkload() workload   { return workload{name: "cjk", item: hanLines(nil)} }

func taggedWorkload() workload {
	return workload{name: "tagged", item: hanLines([]langtag.Tag{"ja", "ko", "zh-CN", "zh-TW"})}
}

func churnWorkload() workload {
	var langs []langtag.Tag
	for _, language := range []string{"ja", "ko", "zh", "en", "fr", "de", "es", "pt", "ru", "vi", "th"} {
		for _, region := range []string{"JP", "KR", "CN", "TW", "HK", "US", "GB", "FR", "DE", "BR"} {
			langs = append(langs, langtag.Tag(language+"-"+region))
		}
	}
	return workload{name: "churn", item: hanLines(langs)}
}

// blocks gives the workload's output, the same in every run, in pieces of
// just over 256 KiB that end between items.
func (w workload) blocks() [][]byte {
	random := rand.New(rand.NewPCG(1, 2))
	blocks := make([][]byte, numBlocks)
	n := 0
	for i := range blocks {
		for ; len(blocks[i]) < blockSize; n++ {
			blocks[i] = w.item(blocks[i], n, random)
		}
	}
	return blocks
}

func countLines(block []byte) int { return bytes.Count(block, []byte("\n")) }

func appendWord(dst []byte, random *rand.Rand) []byte {
	for range 2 + random.IntN(8) {
		dst = append(dst, 'a'+byte(random.IntN(26)))
	}
	return append(dst, ' ')
}

func endLine(dst []byte) []byte { return append(bytes.TrimSuffix(dst, []byte(" ")), "\r\n"...) }

func wordLine(dst []byte, _ int, random *rand.Rand) []byte {
	for range 2 + random.IntN(16) {
		dst = appendWord(dst, random)
	}
	return endLine(dst)
}

func numberLine(dst []byte, n int, _ *rand.Rand) []byte { return fmt.Appendf(dst, "%d\r\n", n+1) }

func colouredLine(dst []byte, _ int, random *rand.Rand) []byte {
	for range 2 + random.IntN(16) {
		switch random.IntN(3) {
		case 0:
			dst = fmt.Appendf(dst, "\x1b[%dm", 30+60*random.IntN(2)+random.IntN(8))
		case 1:
			dst = fmt.Appendf(dst, "\x1b[38;5;%dm", random.IntN(256))
		default:
			dst = fmt.Appendf(dst, "\x1b[38;2;%d;%d;%dm", random.IntN(256), random.IntN(256), random.IntN(256))
		}
		dst = appendWord(dst, random)
	}
	return endLine(dst)
}

func screenUpdate(dst []byte, _ int, random *rand.Rand) []byte {
	dst = fmt.Appendf(dst, "\x1b[%d;%dH\x1b[3%d;4%dm", 1+random.IntN(rows), 1+random.IntN(cols/2), random.IntN(8), random.IntN(8))
	for range 1 + random.IntN(5) {
		dst = appendWord(dst, random)
	}
	return append(dst, "\x1b[K"...)
}

// hanLines makes lines of kana and the first level of JIS kanji, which every
// terminal's wide font has. The text is the same whatever the languages are.
func hanLines(langs []langtag.Tag) func([]byte, int, *rand.Rand) []byte {
	return func(dst []byte, n int, random *rand.Rand) []byte {
		if len(langs) > 0 {
			dst = langtag.AppendTag(dst, langs[n%len(langs)])
		}
		for range 5 + random.IntN(50) {
			if random.IntN(2) == 0 {
				dst = utf8.AppendRune(dst, 'ぁ'+random.Int32N('ん'-'ぁ'+1))
				continue
			}
			code := []byte{0xB0 + byte(random.IntN(31)), 0xA1 + byte(random.IntN(94))}
			kanji, _ := japanese.EUCJP.NewDecoder().Bytes(code) // These rows are full.
			dst = append(dst, kanji...)
		}
		return endLine(dst)
	}
}

// vocabulary is how many different words a shaped workload has.
const vocabulary = 50_000

// shapedLines makes lines of words that are as frequent as those of prose, by
// Zipf's law: most have been seen before, and new ones keep coming.
func shapedLines(syllable func([]byte, *rand.Rand) []byte) func([]byte, int, *rand.Rand) []byte {
	return func(dst []byte, _ int, random *rand.Rand) []byte {
		for range 2 + random.IntN(16) {
			rank := uint64(math.Pow(vocabulary, random.Float64()))
			letters := rand.New(rand.NewPCG(rank, rank))
			for range 1 + bits.Len64(rank)/8 + letters.IntN(2) { // Rare words are longer.
				dst = syllable(dst, letters)
			}
			dst = append(dst, ' ')
		}
		return endLine(dst)
	}
}

func appendOneOf(dst []byte, letters string, random *rand.Rand) []byte {
	runes := []rune(letters)
	return utf8.AppendRune(dst, runes[random.IntN(len(runes))])
}

func arabicSyllable(dst []byte, random *rand.Rand) []byte {
	return appendOneOf(appendOneOf(dst, "بتثجحخدذرزسشصضطظعغفقكلمنه", random), "اويلمنرة", random)
}

// hindiSyllable is a consonant or now and then a conjunct, mostly with a vowel sign.
func hindiSyllable(dst []byte, random *rand.Rand) []byte {
	dst = appendOneOf(dst, "कखगचजटडतथदधनपबभमयरलवशसह", random)
	if random.IntN(8) == 0 {
		dst = appendOneOf(append(dst, "्"...), "तयरव", random)
	}
	if random.IntN(3) > 0 {
		dst = appendOneOf(dst, "ााािीुूेेैों", random)
	}
	return dst
}
