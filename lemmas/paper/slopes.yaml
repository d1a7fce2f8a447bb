# The continuous equation, the slope, and the iterated equations.
- {outline: outlines/continuous.outline, folder: paper/continuous}
- {outline: outlines/iterates.outline, folder: paper/slope}
- {outline: outlines/slope.outline, folder: paper/slope}
- {outline: outlines/padding.outline, folder: paper/slope}
- {outline: outlines/nested.outline, folder: paper/nested}
- {outline: outlines/repeats.outline, folder: paper/nested}
