
// Drops and the Escape key work anywhere on the page, over its frames too.
function listenTo(target) {
  listenForDrops(target);
  target.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") for (const result of [answer, review]) result.cancel();
  });
}

listenTo(document);
// The user may have begun to type while the page loaded.
if (form.elements.claim.value === "") {
  fillIn(examples[0]);
  answer.start(prove);
}
