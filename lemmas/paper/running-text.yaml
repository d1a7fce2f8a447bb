# The claims of the running text that need induction.
- {outline: outlines/greedy.outline, folder: paper/greedy}
- {outline: outlines/words.outline, folder: paper/sequences}
- {outline: outlines/fractions.outline, folder: paper/fractions}
