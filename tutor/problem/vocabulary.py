"""Every key and word of the problem file, with its other spellings."""

from __future__ import annotations

from tutor.problem.faults import Words

PROBLEM: Words = {
    "title": ("name",),
    "statement": ("description", "question"),
    "units": ("unit",),
    "parameters": ("params", "constants"),
    "symbols": (),
    "unknowns": ("unknown",),
    "g": ("gravity",),
    "joints": ("nodes", "points"),
    "members": ("bars", "elements"),
    "bodies": (),
    "slots": (),
    "supports": ("support",),
    "loads": ("load", "forces"),
    "pulleys": (),
    "cables": ("ropes",),
    "self_weight": ("selfweight",),
    "find": (),
    "method": (),
    "plan": (),
    "$schema": (),
}
PROSE = ("title", "name", "statement", "description", "question")
UNITS: Words = {"length": ("distance",), "force": ()}
JOINT: Words = {
    "from": (),
    "length": ("distance",),
    **dict.fromkeys(("angle", "dx", "dy", "dz", "on", "x", "y", "z"), ()),
}
MEMBER: Words = {"from": ("start",), "to": ("end",)}

_AT: Words = {"at": ("joint", "node", "point")}
_HEADING: Words = {"angle": (), "direction": ("dir", "sense")}
SLOT: Words = {**_AT, "body": (), **_HEADING}
SUPPORT: Words = {"type": ("kind",), **_HEADING}
LISTED_SUPPORT: Words = {**_AT, **SUPPORT}
LOAD: Words = {
    **_AT,
    "force": ("components",),
    "fx": (),
    "fy": (),
    "fz": (),
    "magnitude": ("size", "value"),
    "mass": (),
    "weight": (),
    "couple": ("moment", "torque"),
    "intensity": ("distributed", "udl"),
    **_HEADING,
    "body": ("on", "member"),
    **MEMBER,
    "per": (),
}
PULLEY: Words = {"radius": ("r",), "diameter": ()}
CABLE: Words = {**MEMBER, "over": ("via", "around", "round"), "name": ()}
FREE_END: Words = {"mass": (), "weight": (), "magnitude": ("force", "size"), **_HEADING}
WRAP: Words = {"pulley": ("at",), "turn": ()}

SUPPORT_TYPES: Words = {
    "pin": ("pinned", "hinge", "hinged", "pin_support"),
    "roller": ("rollers", "rocker", "roller_support"),
    "fixed": ("clamped", "built_in", "encastre", "encastré", "fixed_support", "fixed_end"),
    "ball": ("ball_and_socket", "socket"),
    "link": ("short_link", "strut"),
    "cable": ("rope", "cord", "wire"),
}
DIRECTIONS: Words = {
    "up": ("upward", "upwards", "vertically_up", "↑", "y", "+y"),
    "down": ("downward", "downwards", "vertically_down", "↓", "-y"),
    "left": ("leftward", "leftwards", "to_the_left", "←", "-x"),
    "right": ("rightward", "rightwards", "to_the_right", "→", "x", "+x"),
    "+z": ("z",),
    "-z": (),
}
LINES: Words = {"horizontal": ("horizontally",), "vertical": ("vertically",)}
NORMAL: Words = {"normal": ("perpendicular",)}
TURNS: Words = {
    "counterclockwise": ("ccw", "counter_clockwise", "anticlockwise", "anti_clockwise", "↺"),
    "clockwise": ("cw", "↻"),
}
PER: Words = {"length": (), "horizontal": ("plan", "horizontal_length", "horizontal_projection")}
EVERYTHING: Words = {"all": ("everything", "all_forces", "all_results")}
METHODS: Words = {
    "auto": ("automatic",),
    "joints": ("joint", "method_of_joints"),
    "sections": ("section", "method_of_sections"),
}
PLAN_STEPS: Words = {
    "reactions": ("reaction", "whole"),
    "zero_force": ("zero",),
    "joint": ("pin", "node", "pulley"),
    "section": ("cut",),
    "body": ("member", "bodies"),
    "cable": ("rope",),
}
