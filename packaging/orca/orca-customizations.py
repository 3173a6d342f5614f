"""Has Orca speak gxterm's text in each piece's own language.

Orca 43 reads the language attribute, but chooses no voice by it. This finds
what Orca is about to say in the window, and looks the languages up. Add it to
~/.local/share/orca/orca-customizations.py. Other applications are not affected.
"""

import locale

import pyatspi
from orca import orca_state, settings, speech
from orca.acss import ACSS


def gxterm_text():
    """Returns the text of the gxterm window that has the focus, or None."""
    window = orca_state.activeWindow
    if window is None or window.getApplication().name != "gxterm":
        return None
    return next((child.queryText() for child in window if child.getRole() == pyatspi.ROLE_TERMINAL), None)


def gxterm_place(text):
    """Returns the offset that is being reviewed, or else the caret's."""
    review = getattr(orca_state.activeScript, "flatReviewContext", None)
    zone = review and review._getCurrentZone()
    if not zone:
        return text.caretOffset
    words = zone.words[review.wordIndex:]
    return words[0].startOffset + review.charIndex if words else zone.startOffset


def gxterm_pieces(text, screen, near, said):
    """Yields the pieces of what is said, each with its language, which is None if it is not on the screen."""
    said = said.strip()
    places = [i for i in (screen.rfind(said, 0, near + len(said)), screen.find(said, near)) if i >= 0]
    if not places:
        if "\n" in said:
            for line in said.split("\n"):
                yield from gxterm_pieces(text, screen, near, line)
                yield "\n", None
        elif said.endswith("."):  # Orca adds it for a pause.
            yield from gxterm_pieces(text, screen, near, said.rstrip("."))
            yield ".", None
        else:
            yield said, None
        return
    start = min(places, key=lambda i: max(i - near, near - (i + len(said) - 1)))
    end = start + len(said)
    while start < end:
        attributes, _, run_end = text.getAttributeRun(start)
        stop = min(run_end, end) if run_end > start else end
        yield screen[start:stop], dict(a.split(":", 1) for a in attributes).get("language")
        start = stop


def gxterm_voice(voice, tag):
    """Returns a voice for a language tag. The user's own language keeps the user's voice."""
    if isinstance(voice, list):  # as Orca's generators give it
        voice = voice[0] if voice else None
    family = (voice or settings.voices[settings.DEFAULT_VOICE]).get(ACSS.FAMILY) or {}
    own = family.get("lang") or (locale.getlocale()[0] or "").split("_")[0]
    language, _, dialect = (tag or own).partition("-")
    if language == own:
        return voice
    # Orca drops a family that has no name. This name leaves the choice to the speech server.
    name = speech._speechserver._default_voice_name
    return ACSS({**(voice or {}), ACSS.FAMILY: {"name": name, "lang": language, "dialect": dialect}})


def gxterm_split(said, voice):
    """Returns what is said as a list of texts and their voices."""
    parts = []
    try:
        text = gxterm_text()
        if text is not None and said.strip():
            for piece, tag in gxterm_pieces(text, text.getText(0, -1), gxterm_place(text), said):
                its_voice = gxterm_voice(voice, tag)
                if parts and (parts[-1][1] == its_voice or not piece.strip(". \n")):
                    parts[-1][0] += piece
                else:
                    parts.append([piece, its_voice])
    except Exception:  # The window may have gone. Whatever is wrong, Orca must not fall silent.
        parts = []
    return parts if len(parts) > 1 else [(said, parts[0][1] if parts else voice)]


def gxterm_speak(said, voice, interrupt, plain=speech._speak):
    for piece, its_voice in gxterm_split(said, voice):
        plain(piece, its_voice, interrupt)


def gxterm_speak_character(character, acss=None, plain=speech.speakCharacter):
    plain(character, gxterm_split(character, acss)[0][1])


speech._speak, speech.speakCharacter = gxterm_speak, gxterm_speak_character
