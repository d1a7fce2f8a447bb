# The paper's own route to Theorem 2: the walk, its blocks and the estimates of Appendix A.
- {outline: outlines/walk.outline, folder: paper/walk}
- {outline: outlines/extrema.outline, folder: paper/walk}
- {outline: outlines/oscillation.outline, folder: paper/walk}
