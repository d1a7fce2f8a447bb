format: 2
id: theorem-5b
kind: derivation
cites: Cloitre 2026, Theorem 5, the continuous solutions
claim:
  arbitrary: [integer r, function f(x)]
  defs:
    - g(x) = sum(j, 0, r - 1, f(x - j))
    - "Rising := forall real x, y: x <= y implies f(x) <= f(y)"
    - "Continuous := forall real x: forall real epsilon > 0: exists real delta > 0: forall real y: abs(y - x) < delta implies abs(f(y) - f(x)) < epsilon"
    - "WindowContinuous := forall real x: forall real epsilon > 0: exists real delta > 0: forall real y: abs(y - x) < delta implies abs(g(y) - g(x)) < epsilon"
  formula: "r >= 2 and Continuous and Rising and (forall real x: f(g(x)) = x) implies (forall real x: g(f(x)) = x) and WindowContinuous and (forall real x, y: x < y implies f(x) < f(y))"
proof:
  uses:
    - name: window_continuous
      id: window-continuous
      arbitrary: [integer r, function f(x)]
      defs:
        - g(x) = sum(j, 0, r - 1, f(x - j))
        - "Continuous := forall real x: forall real epsilon > 0: exists real delta > 0: forall real y: abs(y - x) < delta implies abs(f(y) - f(x)) < epsilon"
        - "WindowContinuous := forall real x: forall real epsilon > 0: exists real delta > 0: forall real y: abs(y - x) < delta implies abs(g(y) - g(x)) < epsilon"
      formula: r >= 0 and Continuous implies WindowContinuous
  steps:
    - "have goal: r >= 2 and Continuous and Rising and (forall real x: f(g(x)) = x) implies (forall real x: g(f(x)) = x) and WindowContinuous and (forall real x, y: x < y implies f(x) < f(y))"
    - "have rising: Rising"
    - contradiction goal.3, rising
    - "have solves: forall real x: f(g(x)) = x"
    - contradiction goal.4, solves
    - "case h: 3 of window_continuous[x: f(x)](r)"
    - arithmetic goal.1 + tight(h)
    - contradiction h, goal.2
    - "have near: WindowContinuous"
    - contradiction h, near
    - "have inverse: forall real x: g(f(x)) = x"
    - "obtain h1: x from inverse"
    - let e = abs(g(f(x)) - x)
    - let t = sum(j, 0, r - 1, f(f(x) - j))
    - "fact h2: branch[: x > t](x - t, t - x)"
    - "have h3: exists real u: u > 0 and (forall real y: abs(y - f(x)) < u implies abs(g(y) - g(f(x))) < e)"
    - "case h4: 1 of near(f(x), if(x > t, x - t, t - x))"
    - contradiction h4, h3
    - "case h5: 2 of h2"
    - arithmetic h4 + h5.1 + h5.2
    - "case h6: 2 of h1"
    - contradiction h6, h5.1
    - arithmetic h4 + h5.2 + h6
    - "obtain h4: u from h3"
    - "have close: forall real y: abs(y - f(x)) < u implies abs(g(y) - g(f(x))) < e"
    - contradiction h4.2, close
    - "case h5: 2 of branch[: 0 > u/2](-u/2, u/2)"
    - arithmetic h4.1 + 2*h5.1
    - let t1 = sum(j, 0, r - 1, f(f(x) - j + u/2))
    - "case h6: 1 of rising(t1, x)"
    - arithmetic 2*solves(f(x) + u/2) + h4.1 + 2*h6
    - "case h7: 2 of close(f(x) + u/2)"
    - arithmetic h4.1 + (-2)*h5.2 + 2*h7
    - "have h8: not g(f(x)) < x"
    - "case h9: 1 of h2"
    - contradiction h9.1, h8
    - "case h10: 2 of branch[: t > t1](t - t1, t1 - t)"
    - arithmetic h8 + h6 + h10.1
    - arithmetic (-1)*h9.2 + h6 + h10.2 + h7
    - "case h9: 2 of h2"
    - contradiction h9.1, h8
    - "case h10: 1 of branch[: u/2 > 0](u/2, -u/2)"
    - arithmetic h4.1 + 2*h10.1
    - let t2 = sum(j, 0, r - 1, f(f(x) - j - u/2))
    - "case h11: 1 of rising(x, t2)"
    - arithmetic (-1)*solves(f(x) - u/2) + h10.1 + h11
    - "case h12: 1 of branch[: t > t2](t - t2, t2 - t)"
    - arithmetic h8 + h11 + h12.1
    - "case h13: 2 of close(f(x) - u/2)"
    - arithmetic h10.1 + (-1)*h10.2 + h13
    - arithmetic (-1)*h9.2 + h11 + h12.2 + h13
    - "have h1: forall real x, y: x < y implies f(x) < f(y)"
    - "obtain h2: x from h1"
    - "obtain h3: y from h2"
    - "case h4: 2 of rising(x, y)"
    - arithmetic h3.1 + h4
    - "aside h5: f(y) = f(x)"
    - "case h6: 2 of h5"
    - contradiction h6, h4
    - contradiction h6, h3.2
    - "case h6: 2 of equals[z: sum(j, 0, r - 1, f(z - j))](f(y), f(x))"
    - contradiction h6, h5
    - arithmetic (-1)*inverse(x) + inverse(y) + h3.1 + (-1)*h6
    - "case h2: 3 of goal.5"
    - contradiction h2, inverse
    - contradiction h2, near
    - contradiction h2, h1
