format: 2
id: padding-eventually
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
    - padded(k) = if(k < 1, 0, a(k))
    - PaddedS(n) = sum(j, 0, r - 1, padded(n - j))
    - "PaddedE(k, n) := iterate(x, k, PaddedS(n), padded(x)) = iterate(x, k - 1, n, padded(x))"
  formula: "r >= 1 and c > 0 implies (forall k >= 1: exists N: forall n >= N: PaddedE(k, n) iff E(k, n))"
proof:
  uses:
    - name: padded_iterate
      id: padded-iterate
      arbitrary: [real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - padded(k) = if(k < 1, 0, a(k))
      formula: "c > 0 implies (forall k >= 0: exists real Y: forall real y >= Y: iterate(x, k, y, padded(x)) = iterate(x, k, y, a(x)))"
    - name: padded_window
      id: padded-window
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - padded(k) = if(k < 1, 0, a(k))
        - PaddedS(n) = sum(j, 0, r - 1, padded(n - j))
      formula: "forall n >= r: PaddedS(n) = S(n)"
    - name: window_grows
      id: window-grows
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (exists real B: forall n: B <= S(n) - r*c*n <= B + r)"
  steps:
    - "have goal: r >= 1 and c > 0 implies (forall k >= 1: exists N: forall n >= N: PaddedE(k, n) iff E(k, n))"
    - "obtain h: k from goal.3"
    - "case h1: 2 of padded_iterate(c, d)"
    - contradiction h1, goal.2
    - "case h2: 2 of h1(k)"
    - arithmetic h.1 + tight(h2)
    - "have h3: exists real Y: forall real y >= Y: iterate(x, k, y, padded(x)) = iterate(x, k, y, a(x))"
    - contradiction h2, h3
    - "obtain h4: Y from h3"
    - "case h5: 2 of h1(k - 1)"
    - contradiction h5, h.1
    - "have h6: exists real Z: forall real y >= Z: iterate(x, k - 1, y, padded(x)) = iterate(x, k - 1, y, a(x))"
    - contradiction h5, h6
    - "obtain h7: Z from h6"
    - "case h8: 2 of window_grows(r, c, d)"
    - contradiction h8, goal.1
    - "have h9: exists real C: forall n: C <= S(n) - r*c*n <= C + r"
    - contradiction h8, h9
    - "obtain h10: C from h9"
    - "have h11: exists real e: e = r*c"
    - "case h12: 2 of h11(r*c)"
    - arithmetic h12
    - arithmetic h12
    - "obtain h12: e from h11"
    - "have h13: e > 0"
    - arithmetic h13 + goal.2 + h12 + goal.1*goal.2
    - "aside h14: e != 0"
    - arithmetic (-1)*h14 + h13
    - "case h15: 2 of quotient(e)"
    - contradiction h15, h14
    - "have h16: exists N: N >= r and N >= Z and N >= (Y - C)/e"
    - let t = floor(Y/e - C/e)
    - let t1 = if(t > floor(Z), t, floor(Z))
    - let t2 = if(t1 + 1 > r, t1 + 1, r)
    - "have h17: t2 >= r and t2 >= Z and C/e + t2 >= Y/e"
    - "fact h18: branch[: t > floor(Z)](t, floor(Z))"
    - "fact h19: branch[: t1 + 1 > r](t1 + 1)"
    - "case h20: 3 of h17"
    - "case h21: 2 of h19(r)"
    - arithmetic tight(h20) + tight(h21.1) + h21.2
    - arithmetic tight(h20) + h21.2
    - "fact h21: floor(Z)"
    - "case h22: 2 of h19(r)"
    - "case h23: 2 of h18"
    - arithmetic h21.2 + h20 + h22.2 + tight(h23.1) + h23.2
    - arithmetic h21.2 + h20 + h22.2 + h23.2
    - "case h23: 2 of h18"
    - arithmetic h21.2 + h20 + h22.1 + h22.2 + tight(h23.1) + h23.2
    - arithmetic h21.2 + h20 + h22.1 + h22.2 + h23.2
    - "fact h21: floor(Y/e - C/e)"
    - "case h22: 2 of h19(r)"
    - "case h23: 2 of h18"
    - arithmetic h21.2 + h20 + h22.2 + h23.2
    - arithmetic h21.2 + h20 + h22.2 + h23.1 + h23.2
    - "case h23: 2 of h18"
    - arithmetic h21.2 + h20 + h22.1 + h22.2 + h23.2
    - arithmetic h21.2 + h20 + h22.1 + h22.2 + h23.1 + h23.2
    - contradiction h16(t2), h17
    - "obtain h17: N from h16"
    - "have h18: forall n: N > n or (iterate(x, k, sum(j, 0, r - 1, if(j + 1 > n, 0, floor(d - c*j + c*n))), if(1 > x, 0, floor(d + c*x))) != iterate(x, k - 1, n, if(1 > x, 0, floor(d + c*x))) or iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) = iterate(x, k - 1, n, floor(d + c*x))) and (iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) != iterate(x, k - 1, n, floor(d + c*x)) or iterate(x, k, sum(j, 0, r - 1, if(j + 1 > n, 0, floor(d - c*j + c*n))), if(1 > x, 0, floor(d + c*x))) = iterate(x, k - 1, n, if(1 > x, 0, floor(d + c*x))))"
    - "obtain h19: n from h18"
    - "have h20: n >= (Y - C)/e"
    - arithmetic h20 + h17.3 + h19.1
    - "have h21: e*n >= Y - C"
    - arithmetic h21 + h20*h13 + (Y - C)*h15
    - "have h22: S(n) >= Y"
    - arithmetic h22 + h10(n).1 + h21 + (-n)*h12
    - "case h23: 2 of padded_window(r, c, d, n)"
    - arithmetic h17.1 + h19.1 + tight(h23)
    - "have h24: PaddedS(n) = S(n)"
    - contradiction h23, h24
    - "case h25: 2 of h7(n)"
    - arithmetic h17.2 + h19.1 + h25
    - let t = sum(j, 0, r - 1, if(j + 1 > n, 0, floor(d - c*j + c*n)))
    - "case h26: 2 of h4(t)"
    - arithmetic h22 + h24 + h26
    - "case h27: 2 of equals[z: iterate(x, k, z, floor(d + c*x))](t, sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - contradiction h27, h24
    - "case h28: 2 of h19.2"
    - "case h29: 2 of h28.2"
    - arithmetic h25 + (-1)*h26 + h28.1 + tight(h29) + (-1)*h27
    - arithmetic (-1)*h25 + h26 + (-1)*h28.1 + tight(h29) + h27
    - "case h29: 2 of h28.2"
    - arithmetic (-1)*h25 + h26 + h28.1 + tight(h29) + h27
    - arithmetic h25 + (-1)*h26 + (-1)*h28.1 + tight(h29) + (-1)*h27
    - contradiction h.2(N), h18
    - "aside h: 1 > r or 0 >= c or (forall k: 1 > k or (forall N: forall n: N > n or k >= 0 and k >= 1))"
    - "obtain h1: k from h.3"
    - "obtain h2: N from h1.2"
    - "obtain h3: n from h2"
    - "case h4: 2 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - contradiction h4, h1.1
