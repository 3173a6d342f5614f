package autolang

import "gxterm/internal/unicode/model"

// The weights are in the model's unit. They are tuned on other text than the
// published figures come from: go test -run Accuracy -v -tuning -errors
const nat = model.Nat

// runSays is what a run of letters of one script says for its language.
var runSays = [...]model.Cost{hiragana: 22 * nat, katakana: 20 * nat, hangul: 24 * nat, bopomofo: 12 * nat}

// What other signs say.
const (
	chineseComma = 2 * nat // against Japanese
	chineseColon = nat     // likewise
	ownSign      = 8 * nat // for the one language that has it
)

// What it takes for a piece to have another language than its passage.
const (
	foreignWord      = 20 * nat
	foreignQuotation = 10 * nat
	quotationSays    = 3 * nat // the most that it says about its sentence
)

// What speaks for a language from outside the text.
const (
	ownLanguage  = 7 * nat
	aboveSays    = 10 * nat // at full trust
	belowSays    = 8 * nat
	acrossBorder = 2 * nat // the most that either says from beyond a horizontal border, or from another column
	typingSays   = 8 * nat // for the language that the text at the cursor had
	// shows is the least lead at which a passage counts as evidence of its language, without its neighbours.
	shows = 2 * nat
	// certain is a lead that the text around cannot overturn.
	certain = 20 * nat
)

// unusual counts against a language that nothing outside the text speaks for.
// Japanese and Korean are seldom in Han alone, and Simplified has more readers.
var unusual = model.Costs{model.Traditional: nat / 2, model.Japanese: 2 * nat, model.Korean: 4 * nat}
