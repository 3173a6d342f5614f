"""A reader for the tests. It prints a line of JSON for each event and key, and
for the value of each Python expression that it gets on standard input."""

import json
import sys

import pyatspi
from gi.repository import GLib

TAKEN_KEY = "F9"  # a command of this reader's own


def report(**fields):
    print(json.dumps(fields), flush=True)


def on_event(event):
    data = event.any_data if isinstance(event.any_data, str) else ""
    try:
        source = event.source.getRoleName()
    except GLib.Error:  # The object is gone.
        source = ""
    report(Type=str(event.type), Source=source, First=event.detail1, Second=event.detail2, Text=data)


def on_key(key):
    kind = "key:press" if key.type == pyatspi.KEY_PRESSED_EVENT else "key:release"
    report(Type=kind, First=key.id, Second=key.modifiers, Text=key.event_string)
    return key.event_string == TAKEN_KEY


def first(test):
    """Returns the first object on the desktop that passes a test."""
    for app in pyatspi.Registry.getDesktop(0):
        found = pyatspi.findDescendant(app, test)
        if found is not None:
            return found
    raise LookupError("no such object")


def find(role):
    return first(lambda o: o.getRoleName() == role)


def focused():
    return first(lambda o: o.getState().contains(pyatspi.STATE_FOCUSED))


def text():
    return find("terminal").queryText()


def attributes(offset):
    return dict(a.split(":", 1) for a in text().getAttributeRun(offset)[0])


def on_input(*_):
    expression = sys.stdin.readline()
    if not expression:
        pyatspi.Registry.stop()
        return False
    try:
        value = eval(expression)
        report(Type="answer", Text=value if isinstance(value, str) else json.dumps(value, ensure_ascii=False))
    except Exception as problem:
        report(Type="answer", Text="error: %r" % problem)
    return True


pyatspi.Registry.registerEventListener(
    on_event, "window:activate", "window:deactivate", "object:state-changed:focused", "object:text-changed",
    "object:text-caret-moved", "object:text-selection-changed", "object:property-change")
pyatspi.Registry.registerKeystrokeListener(on_key, mask=list(range(8)), kind=(pyatspi.KEY_PRESSED_EVENT, pyatspi.KEY_RELEASED_EVENT))
GLib.io_add_watch(sys.stdin, GLib.IO_IN | GLib.IO_HUP, on_input)
GLib.idle_add(lambda: report(Type="ready"))
pyatspi.Registry.start()
