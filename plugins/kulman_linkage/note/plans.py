"""What the velocity and acceleration plans share: which link turns about what, and the points found by similarity."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from kulman_linkage.chain import Chain
from kulman_linkage.groups import Group
from kulman_linkage.linkage import Linkage
from kulman_linkage.relations import Node, Relation, relations


@dataclass(frozen=True)
class Plans:
    """The order in which the plans of one chain are built."""

    linkage: Linkage

    @property
    def chain(self) -> Chain:
        """The links, pairs and groups."""
        return self.linkage.chain

    @cached_property
    def turning(self) -> dict[int, Relation]:
        """For each link whose turn is found from its own two points, the relation between them."""
        crank = Relation(Node(self.chain.crank.pin), Node(self.chain.crank.pivot), 1)
        found = [relation for group in self.chain.groups for relation in relations(self.chain, group)]
        return {relation.link: relation for relation in [crank, *found] if not relation.pair}

    def leader(self, link: int) -> int:
        """The link with which this one turns, as sliding pairs allow no turn between links; 0 if it translates."""
        if link == 0 or link in self.turning:
            return link
        return self.leader(
            next(p.guide.link for p in self.chain.pairs if p.guide and p.sliding_link == link),
        )

    def followers(self, link: int) -> list[int]:
        """The link, with all that turn as it does."""
        return [other.number for other in self.chain.links if self.leader(other.number) == link]

    def owner(self, node: Node) -> int:
        """The link to which a point belongs."""
        return self.chain.owners[node.point] if node.link is None else node.link

    def anchor(self, link: int) -> Node:
        """The point of a link from which its other points are found."""
        if link in self.turning:
            return self.turning[link].base
        group = next(group for group in self.chain.groups if link in group.links)
        if self.chain.links[link].form == "yoke":
            return relations(self.chain, group)[0].target
        return Node(next(iter(self.chain.links[link].points)))

    def needed(self, group: Group) -> list[Node]:
        """The points of earlier links that a group's equations need, and that no earlier equation has."""
        known = [self.turning[1].target]
        for earlier in self.chain.groups[: self.chain.groups.index(group)]:
            known += [node for relation in relations(self.chain, earlier) for node in (relation.target, relation.base)]
        bases = dict.fromkeys(relation.base for relation in relations(self.chain, group))
        return [node for node in bases if node not in known and not node.fixed(self.chain)]

    def target(self, group: Group) -> Node:
        """The point that a group's equations find."""
        return relations(self.chain, group)[0].target

    @cached_property
    def others(self) -> list[Node]:
        """The moving named points that are neither the crank's pin nor found by a group's equations."""
        solved = [self.turning[1].target, *map(self.target, self.chain.groups)]
        return [
            Node(name)
            for name, link in self.chain.owners.items()
            if link and Node(name) not in solved and name not in self.linkage.idle_points
        ]

    @cached_property
    def nodes(self) -> list[Node]:
        """Every point that the tables list."""
        return [self.turning[1].target, *map(self.target, self.chain.groups), *self.others]

    def relative(self, relation: Relation) -> str:
        """The index of a relative motion, `BA`; where the base is fixed, that of the point alone."""
        return relation.target.symbol + ("" if relation.base.fixed(self.chain) else relation.base.symbol)

    def image(self, node: Node, pole: str) -> str:
        """A point's letter on a plan."""
        return pole if node.fixed(self.chain) else node.image

    @property
    def pole(self) -> str:
        """The pole of the velocity plan; it takes an index if a point has its letter."""
        return "p_{v}" if any(Node(name).image == "p" for name in self.chain.owners) else "p"

    def corner(self, relation: Relation) -> str:
        """The point of the acceleration plan at which a normal or a Coriolis part ends."""
        return f"{'k' if relation.pair else 'n'}_{{{relation.link}}}"
