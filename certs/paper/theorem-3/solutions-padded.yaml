format: 2
id: solutions-padded
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - padded(k) = if(k < 1, 0, a(k))
  formula: "r >= 1 and c > 0 implies ((forall n >= r: padded(sum(j, 0, r - 1, padded(n - j))) = n) iff (forall n >= r: a(S(n)) = n))"
proof:
  uses:
    - name: zero_padding
      id: zero-padding
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - padded(k) = if(k < 1, 0, a(k))
      formula: "r >= 1 and c > 0 implies (forall n >= r: forall m >= 1: padded(sum(j, 0, r - 1, padded(n - j))) = m iff a(S(n)) = m)"
  steps:
    - "have goal: r >= 1 and c > 0 implies ((forall n >= r: padded(sum(j, 0, r - 1, padded(n - j))) = n) iff (forall n >= r: a(S(n)) = n))"
    - "case h: 3 of zero_padding(r, c, d)"
    - contradiction h, goal.1
    - contradiction h, goal.2
    - "have h1: forall n >= r: padded(sum(j, 0, r - 1, padded(n - j))) = n iff a(S(n)) = n"
    - "obtain h2: n from h1"
    - "case h3: 2 of h(n)"
    - contradiction h3, h2.1
    - "case h4: 2 of h3(n)"
    - arithmetic goal.1 + h2.1 + tight(h4)
    - contradiction h4, h2.2
    - "case h2: 2 of goal.3"
    - "obtain h3: n from h2.2"
    - "case h4: 2 of h2.1(n)"
    - contradiction h4, h3.1
    - "case h5: 2 of h1(n)"
    - contradiction h5, h3.1
    - "case h6: 2 of h5.1"
    - contradiction h6, h4
    - contradiction h6, h3.2
    - "obtain h3: n from h2.2"
    - "case h4: 2 of h2.1(n)"
    - contradiction h4, h3.1
    - "case h5: 2 of h1(n)"
    - contradiction h5, h3.1
    - "case h6: 2 of h5.2"
    - contradiction h6, h4
    - contradiction h6, h3.2
