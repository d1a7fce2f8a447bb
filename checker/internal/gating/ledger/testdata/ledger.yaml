format: 1
source: A paper on square roots
numbered: 7
rows:
  - item: 1
    label: thm:main
    name: Theorem 1
    paraphrase: The main result.
    covers: all
    certificates: [unbounded]
    given: [item: 2, item: 3, item: 6]
  - item: 2
    name: Lemma 2
    paraphrase: A lemma with a step in prose.
    covers: all
    certificates: [unbounded]
    given: [item: 4, step: The cases are exhaustive.]
  - item: 3
    name: Lemma 3
    paraphrase: Every root is smaller than its radicand.
    covers: instances
    range: non-square r ≤ 6
    certificates: ["root-r{2..6 non-square}"]
    given: [item: 4]
  - {item: 4, name: Lemma 4, paraphrase: A lemma proved in prose., covers: none}
  - {item: 5, name: Corollary 5, paraphrase: Indices are positive., covers: all, certificates: [unbounded], given: [item: 6, item: table-1]}
  - {item: 6, name: Definition 6, paraphrase: Names the root., covers: no-claim}
  - {item: 7, name: Remark 7, paraphrase: Follows from the corollary., covers: none, given: [item: 5]}
  - {item: table-1, name: Table 1, paraphrase: The first five cases., covers: finite, certificates: [bounded]}
discrepancies:
  - place: Section 1
    printed: Every index is at least 2.
    correction: Every index is at least 1.
    counterexample: [early]
    corrected: [unbounded]
