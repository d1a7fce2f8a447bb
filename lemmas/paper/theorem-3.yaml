# Theorem 3 with what lies on the way, and then open problem 2.
- {outline: outlines/density.outline, folder: paper/theorem-3}
- {outline: outlines/theorem-3.outline, folder: paper/theorem-3}
- {outline: outlines/arcs.outline, folder: open-problems/shift-sets}
- {outline: outlines/steps.outline, folder: open-problems/shift-sets}
- {outline: outlines/shift-sets.outline, folder: open-problems/shift-sets}
- {outline: outlines/shift-remarks.outline, folder: paper/shift-remarks}
