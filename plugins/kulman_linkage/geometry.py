"""A linkage's geometry taken from another step: `geometry = "@synthesis"`."""

from __future__ import annotations

from kulman.errors import InputError
from kulman_linkage.inputs import LinkageInputs


def with_geometry(inputs: LinkageInputs) -> LinkageInputs:
    """Put the other step's frame and chain before the linkage's own. Any other key that the linkage states wins."""
    if inputs.geometry is None:
        for key, example in (("frame", "{ O = [0, 0] }"), ("chain", '[{ crank = ["O", "A"], length = 100 }]')):
            if not getattr(inputs, key):
                raise InputError(key, "It is missing.", f'Write {key} = {example}, or geometry = "@synthesis".')
        return inputs
    table = getattr(inputs.geometry, "geometry", None)
    if not isinstance(table, dict):
        raise InputError("geometry", "That step yields no linkage.", 'Refer to a synthesis step, as "@synthesis".')
    given = LinkageInputs.model_validate({"speed": inputs.speed} | table)
    for name in inputs.frame.keys() & given.frame.keys():
        raise InputError(f"frame.{name}", "The synthesis has placed this point already.", "Leave it out, or rename it.")
    taken = {key: getattr(given, key) for key in table.keys() - inputs.model_fields_set}
    return inputs.model_copy(update=taken | {"frame": given.frame | inputs.frame, "chain": given.chain + inputs.chain})
