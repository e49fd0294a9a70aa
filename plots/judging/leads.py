"""One algorithm's lead over its best rival, graph by graph, and what the noise leaves of it."""
import math
import statistics
from typing import Callable, Iterable, NamedTuple

from ..engine.estimates import Estimate, average, students_t
from ..measures import Measure, column, peak, rough, seconds, short
from ..results import Row, group
from .claims import Tally

LEAST_NOISE = 0.05  # The rounds of one run agree better than two runs do.
SHIFT = 0.1  # By so much a lead can move from one run to the next, beyond its own interval.
LEAST_GRAPHS = 5  # For an interval over graphs.
SLACK = 100  # By so many bytes two peaks can move apart, as malloc rounds blocks up to fit gaps.
# These two are as in harness/statistics/, which gives the rows their intervals.
BORROWED = 4  # The two rows' own intervals count as much as so many more rounds.
MEDIAN_OVER_MEAN = 1.25  # A median varies about this many times as much as a mean.


class Lead(NamedTuple):
    """The rival's measure over ours. After a timeout, one end of the interval is 0 or infinite."""

    graph: str  # Without its seed.
    ratio: Estimate
    state: str  # "finished", "bound", "no room", "undecided" or "not run"
    rival: str = ""  # If the two could be compared.
    shift: float = 0  # The share by which another run could move it.


def timed_out(row: Row) -> bool:
    """While it was solving, so that the limit is a lower bound on its time."""
    return row["status"] == "timeout" and not row["note"]


def within_rounds(own: Row, rival: Row, measure: Measure) -> tuple[float, float]:
    """The lead, and its margin on logarithms. It is the median over the rounds in which the two ran
    side by side, since a slow spell of the machine then cancels out. With fewer than three such
    rounds, the rows and their intervals must do. Rows without rounds have only their spread."""
    ratio = measure(rival) / measure(own)
    margin = math.hypot(own.margin, rival.margin) or math.log1p(
        (own.number("spread") + rival.number("spread")) / 2)
    visits = own.samples.keys() & rival.samples.keys()
    if len(visits) < 3:
        return ratio, margin

    def deviations(row: Row) -> list[float]:
        middle = statistics.median(map(measure, row.samples.values()))
        return [math.log(measure(row.samples[visit]) / middle) for visit in visits]

    logs = [theirs - ours for ours, theirs in zip(deviations(own), deviations(rival))]
    degrees = len(logs) - 1
    paired = (MEDIAN_OVER_MEAN * students_t(degrees + BORROWED) * statistics.stdev(logs)
              / math.sqrt(len(logs)))
    return (ratio * math.exp(statistics.median(logs)),
            math.sqrt((degrees * paired ** 2 + BORROWED * margin ** 2) / (degrees + BORROWED)))


def lead_of(own: Row, rivals: list[Row], measure: Measure, timed: bool) -> Lead:
    def of(row: Row) -> float:
        return measure(row) if row.ok else row.seconds

    unknown = Estimate(math.nan, 0, math.inf)
    known = [row for row in rivals if row.ok or (timed and timed_out(row))]
    best = min(known, key=of, default=None)
    if best and best.ok and own.outcome in ("wrong", "crash", "memory"):
        state = "no room" if own.outcome == "memory" else "finished"
        return Lead(own["graph"], Estimate(0, 0, 0), state, best["algorithm"])
    if not best or not (own.ok or (timed and timed_out(own) and best.ok)):
        ran = all(any(row.ok or row.outcome == "timeout" for row in side)
                  for side in ([own], rivals))
        return Lead(own["graph"], unknown, "undecided" if ran else "not run")
    ratio = of(best) / of(own) if of(own) else math.inf if of(best) else 1
    margin = max(own.margin, best.margin)
    if timed and own.ok and best.ok and 0 < ratio < math.inf:
        ratio, margin = within_rounds(own, best, measure)
    noise = max(1 + LEAST_NOISE, math.exp(margin)) if timed else 1
    return Lead(own["graph"], Estimate(ratio, ratio / noise if own.ok else 0,
                                       ratio * noise if best.ok else math.inf),
                "finished" if own.ok and best.ok else "bound", best["algorithm"],
                SHIFT if timed else SLACK / max(of(own), 1) if measure is peak else 0)


def leads(ours: Iterable[Row], rivals: Iterable[Row], measure: Measure = seconds,
          timed: bool | None = None) -> list[Lead]:
    """One for each of our rows that has a rival for the same question. A `timed` measure has
    noise, and a timeout bounds it; by default only `seconds` is one."""
    theirs = group(rivals, lambda row: row.question)
    return [lead_of(own, theirs[own.question], measure,
                    measure is seconds if timed is None else timed)
            for own in ours if own.question in theirs]


def leads_over_the_rest(rows: list[Row], name: str, first_solve: bool = False) -> list[Lead]:
    """Of one algorithm over the best of all the others in the rows."""
    return leads((row for row in rows if row["algorithm"] == name),
                 (row for row in rows if row["algorithm"] != name),
                 column("first_seconds") if first_solve else seconds, timed=True)


def ahead(found: Iterable[Lead], factor: float = 1) -> Tally:
    """How often the lead is above the factor, beyond the noise."""
    tally = Tally()
    for lead in found:
        above, below = lead.ratio.low > factor, lead.ratio.high < factor
        tally.met += above
        tally.missed += below
        value = lead.ratio.value
        tally.barely_met += above and value < factor * (1 + lead.shift)
        tally.nearly_met += (not above and lead.state == "finished"
                             and value * (1 + lead.shift / 2) > factor)
        tally.by_timeout += lead.state == "bound" and (above or below)
        if lead.state == "not run":
            tally.not_run += 1
        elif not above and not below:
            tally.tied += lead.state == "finished"
            tally.undecided += lead.state != "finished"
    return tally


def level(found: Iterable[Lead], within: float) -> Tally:
    """How often the lead's whole interval lies within the factor `within` of 1."""
    tally = Tally()
    for _, low, high in (lead.ratio for lead in found if lead.state == "finished"):
        is_met, is_missed = 1 / within <= low and high <= within, low > within or high < 1 / within
        tally.met += is_met
        tally.missed += is_missed
        tally.tied += not is_met and not is_missed
    return tally


def finished(found: Iterable[Lead]) -> list[float]:
    return [lead.ratio.value for lead in found if lead.state == "finished"]


def mean_lead(found: Iterable[Lead]) -> float:
    """The geometric mean over the finished pairs."""
    values = finished(found)
    return math.nan if not values else statistics.geometric_mean(values) if min(values) else 0


def overall(values: list[float]) -> Estimate:
    """Their geometric mean. Its 95% interval is Student's over the graphs, and no narrower than a
    shift of all of them. With few graphs it would be mostly Student's factor, and is left open."""
    if not values or min(values) <= 0 or max(values) == math.inf:
        return Estimate(0 if values and min(values) <= 0 else math.nan, 0, math.inf)
    mean, low, high = average(values, "geometric", "confidence")
    if len(values) < LEAST_GRAPHS:
        return Estimate(mean, 0, math.inf)
    return Estimate(mean, min(low, mean / (1 + SHIFT)), max(high, mean * (1 + SHIFT)))


def interval_of(values: list[float], text: Callable[[float], str] = short) -> str:
    _, low, high = overall(values)
    return f" ({text(low)} to {text(high)})" if high < math.inf else ""


def cautious(found: Iterable[Lead]) -> list[float]:
    """The leads of the finished pairs, and of those where only the rival finished. So a failure of
    our own always counts against their mean."""
    return [lead.ratio.value for lead in found if lead.rival and lead.ratio.high < math.inf
            or lead.state == "finished"]


def bounded_mean(found: Iterable[Lead], with_interval: bool = False) -> str:
    """The geometric mean with each timeout at its limit, and a sign for what that makes of it."""
    known = [lead for lead in found if lead.state in ("finished", "bound")]
    signs = {"≥ " if lead.ratio.high == math.inf else "≤ " for lead in known
             if lead.state == "bound"}
    mean = mean_lead(lead._replace(state="finished") for lead in known)
    return (("about " if len(signs) > 1 else "".join(signs)) + short(mean)
            + interval_of([lead.ratio.value for lead in known]) * with_interval)


def times(found: Iterable[Lead], inverse: bool = False) -> str:
    """Such as "4 times", over the finished pairs. Empty if there are none."""
    values = [value ** (-1 if inverse else 1) for value in finished(found) if value]
    return f"{rough(statistics.geometric_mean(values))} times" if values else ""


def described(found: Iterable[Lead], timed: bool = True) -> str:
    values = finished(found := list(found))
    if not values:
        return "no pair finished"
    return (f"lead {short(mean_lead(found))}{interval_of(values) * timed}, median "
            f"{short(statistics.median(values))}, worst {short(min(values))}, over {len(values)} "
            "finished")
