format: 1
source: A sample of every key of a ledger
numbered: 4
rows:
  - item: 1
    label: thm:interval
    name: Theorem 1
    paraphrase: The shifts form the interval [√2/2, 2(√2 − 1)].
    covers: all
    certificates: [theorem-4]
    given: [{item: 2}, {item: 3}, {step: The slope is 1/√2.}]
  - {item: 2, name: Lemma 2, paraphrase: The equation fails at n = 4., covers: instances, range: r = 9, certificates: ["full-range-r{8..10 square}"]}
  - {item: 3, name: Lemma 3, paraphrase: A lemma in prose., covers: none}
  - {item: 4, name: Problem 4, paraphrase: A question., covers: no-claim}
  - {item: table-1, name: Table 1, paraphrase: The first margins., covers: finite, certificates: [table-1]}
  - {item: gaps, name: The gaps, paraphrase: Their frequencies and substitution., covers: all, certificates: [proposition-38, theorem-40]}
discrepancies:
  - place: Section 5
    printed: A substitution that has a foreign word.
    correction: The substitution of Theorem 40.
    counterexample: [wrong-substitution]
    corrected: [theorem-40]
