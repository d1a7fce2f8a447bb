# Theorem 2 by the short proof of docs/theorem-2.md, and what lies on the way.
- {outline: outlines/irrational.outline, folder: paper/theorem-2}
- {outline: outlines/reduction.outline, folder: paper/theorem-2}
- {outline: outlines/rotation-sums.outline, folder: paper/theorem-2}
- {outline: outlines/sawtooth.outline, folder: paper/theorem-2}
- {outline: outlines/theorem-2.outline, folder: paper/theorem-2}
- {outline: outlines/full-range.outline, folder: paper/full-range}
- {outline: outlines/integer-test.outline, folder: paper/appendix-b}
- {outline: outlines/least-margin.outline, folder: paper/appendix-b}
