"""A claim, the count of the cases for and against it, and the verdict that follows."""
from dataclasses import dataclass
from typing import Iterable, NamedTuple

HOLDS, IN_PART, FAILS = "holds", "holds in part", "does not hold"
TOO_CLOSE, TOO_FEW, NOT_TESTED = "too close to call", "too few cases", "not tested"
LEAST_CASES = 3


@dataclass
class Tally:
    met: int = 0
    tied: int = 0
    missed: int = 0
    by_timeout: int = 0  # Of those met or missed.
    undecided: int = 0  # A time limit came too early to tell.
    not_run: int = 0
    least: int = LEAST_CASES
    barely_met: int = 0  # Another run could well miss these,
    nearly_met: int = 0  # and meet these.

    @classmethod
    def of(cls, outcomes: Iterable[bool | None]) -> "Tally":
        """For checks that are not a sample, so that one is enough. None is a tie, which another
        run could decide."""
        listed = list(outcomes)
        return cls(listed.count(True), listed.count(None), listed.count(False), least=1,
                   nearly_met=listed.count(None))

    @property
    def judged(self) -> int:
        return self.met + self.tied + self.missed

    def verdict(self, needed: float) -> str:
        """Too close to call unless the worst and the best that another run could give agree."""
        if self.judged < self.least:
            return TOO_FEW
        shares = (met / self.judged for met in (self.met - self.barely_met,
                                                self.met + self.nearly_met))
        worst, best = (HOLDS if share >= needed else IN_PART if share >= 0.25 else FAILS
                       for share in shares)
        return worst if worst == best else TOO_CLOSE

    def __str__(self) -> str:
        notes = [f"{count} {what}" for count, what in (
            (self.tied, "tied"), (self.by_timeout, "decided by a timeout"),
            (self.undecided, "more undecided"), (self.not_run, "more not run")) if count]
        return f"{self.met} of {self.judged}" + (f" ({', '.join(notes)})" if notes else "")


class Claim(NamedTuple):
    text: str
    rule: str
    tally: Tally | None
    detail: str
    verdict: str


def judged(text: str, rule: str, tally: Tally, detail: str = "", needed: float = 1) -> Claim:
    share = "every case" if needed == 1 else f"{needed:.0%} of the cases"
    return Claim(text, f"{rule}; {share} needed", tally, detail, tally.verdict(needed))


def not_tested(text: str, why: str) -> Claim:
    return Claim(text, "", None, why, NOT_TESTED)
