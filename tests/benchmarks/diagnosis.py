"""How well `tutor check` finds planted slips: python -m tests.benchmarks.diagnosis [--seed N].

Located: the answer called the first mistake is wrong, and no other wrong answer went into it.
Earliest: it is also the one that the student found first.
Named first: the planted slip is that answer's `cause`. Named: it is the `cause` or in `also`.
Misnamed: a cause is named and the planted slip is not among those named.
One mistake: every other wrong answer is `carried` or has the same cause.
"""

import argparse
import time

from tests.checking.student import ORDERS, SLIPS
from tests.checking.trials import nudged, trial

SHARES = {1.0: "every value", 0.6: "60% of the values", 0.25: "25% of the values"}
MEASURES = {
    "Located": lambda case: case.located,
    "Earliest": lambda case: case.is_earliest,
    "Named first": lambda case: case.causes[0] == case.cause,
    "Named": lambda case: case.cause in case.causes,
    "Several named": lambda case: len(set(case.causes) - {"unknown"}) > 1,
    "`unknown`": lambda case: case.causes[0] == "unknown",
    "Misnamed": lambda case: case.causes[0] != "unknown" and case.cause not in case.causes,
    "One mistake": lambda case: case.is_one_mistake,
}


def line(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells):
    print()
    line(*cells)
    line(*["---"] * len(cells))


def scores(title, cases):
    shares = (sum(map(measure, cases)) / max(1, len(cases)) for measure in MEASURES.values())
    line(title, len(cases), *(f"{share:.1%}" for share in shares))


def whole_answers(seeds):
    cases = [trial(seed, cause) for cause in SLIPS for seed in seeds]
    header("Every value handed in", "Cases", *MEASURES)
    scores("all", cases)
    scores("typed as found", [case for case in cases if not case.is_shuffled])
    scores("shuffled", [case for case in cases if case.is_shuffled])
    for order in ORDERS:
        scores(f"order: {order}", [case for case in cases if case.order == order])
    for cause in SLIPS:
        scores(f"`{cause}`", [case for case in cases if case.cause == cause])
    print(f"\n{len({case.title for case in cases} - {'random truss'})} files, and random trusses")


def some_answers(seeds):
    header("Handed in", "Cases", *MEASURES)
    for share in (0.6, 0.25):
        scores(SHARES[share], [trial(s, cause, share) for cause in SLIPS for s in seeds[::5]])


def false_alarms(seeds):
    header("Handed in", "Correct work marked wrong", "Arbitrary error named", "3% error passed")
    for share, words in SHARES.items():
        many = [f"{seed}.{index}" for seed in seeds for index in range(10)]
        outcomes = (
            [not trial(seed, None, share).report.correct for seed in many],
            [trial(seed, "unknown", share).causes[0] != "unknown" for seed in seeds],
            [nudged(seed, share) for seed in seeds],
        )
        line(words, *(f"{sum(flags)} of {len(flags)}" for flags in outcomes))


def main():
    tables = {"whole": whole_answers, "some": some_answers, "alarms": false_alarms}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--seed", type=int, default=1, help="the checker was tuned on seed 0")
    parser.add_argument("--each", type=int, default=50, help="cases of each slip")
    parser.add_argument("--only", choices=tables, help="one table")
    options = parser.parse_args()
    for name in [options.only] if options.only else tables:
        tables[name]([f"{options.seed}.{index}" for index in range(options.each)])
    print(f"\n{time.process_time():.0f} s of processor time")


if __name__ == "__main__":
    main()
