"""Loaded by Orca at its start. Reports to orca.js, as lines of JSON on descriptor 3, and changes nothing that is said."""

import json
import os

import pyatspi
from gi.repository import GLib
from orca import event_manager, input_event, orca_state, settings, speech

settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enableBraille = False
settings.enableSound = False
# "2 of 3", which ARIA-AT asks for.
settings.enablePositionSpeaking = True

MARK = "Skerry mark "


def report(**message):
    os.write(3, (json.dumps(message) + "\n").encode())


class Transcriber:
    """Stands where the speech synthesizer would."""

    def speak(self, text, *_args, **_options):
        report(said=text)

    speakCharacter = speak

    def stop(self):
        report(interrupted=True)

    def __getattr__(self, _name):
        return lambda *_args, **_options: None


speech._speechserver = Transcriber()
speech.shutdown = lambda: None

manager = event_manager.getManager()


def when_idle(**message):
    """Reports once Orca has dealt with every event and live region that it knows of."""

    def check():
        live = getattr(orca_state.activeScript, "liveRegionManager", None)
        if not manager._eventQueue.empty() or (live and len(live.msg_queue)):
            return True
        report(**message)
        return False

    GLib.timeout_add(10, check, priority=GLib.PRIORITY_LOW)


ignore = manager._ignore


def watch_event(event):
    # A mark is a title that reader.js gives the page. It arrives behind all the page's earlier events.
    if event.type.endswith("accessible-name") and str(event.any_data).startswith(MARK):
        if event.source.getRole() == pyatspi.ROLE_DOCUMENT_WEB:
            when_idle(mark=event.any_data)
        return True
    if event.type == "document:load-complete":
        when_idle(loaded=True)
    return ignore(event)


manager._ignore = watch_event

process = input_event.KeyboardEvent.process


def process_and_report(event):
    consumed = process(event)
    if not (event.isPressedKey() or event.isModifierKey() or event.is_duplicate):
        when_idle(released=event.event_string)
    return consumed


input_event.KeyboardEvent.process = process_and_report

# An Orca that outlived its test run would keep the next one from starting.
GLib.io_add_watch(0, GLib.PRIORITY_HIGH, GLib.IO_HUP, lambda *_args: os._exit(0))
GLib.idle_add(lambda: report(ready=True))
