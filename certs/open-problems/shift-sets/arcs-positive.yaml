format: 2
id: arcs-positive
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - a(n) = floor(n/alpha + d)
    - D = d*(alpha + 1) - (r - 1)/2
  formula: r >= 2 and U <= alpha*D implies a(1) >= 1
proof:
  uses:
    - name: first_arc_large
      id: first-arc-large
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: r >= 2 implies U >= 1 + 1/alpha
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and U <= alpha*D implies a(1) >= 1"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: alpha > 1"
    - contradiction h3, h4
    - "have plain: forall real x, y: x > 1 and 1 + 1/x <= x*(y*(x + 1) - (x^2 - 1)/2) implies 1/x + y >= 1"
    - "obtain h5: x from plain"
    - "obtain h6: y from h5"
    - "have h7: 1 + 1/x <= x*(y*(x + 1) - (x^2 - 1)/2)"
    - contradiction h6.2, h7
    - "aside h8: x > 0"
    - arithmetic h8 + h6.1
    - "aside h9: x != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(x)"
    - contradiction h10, h9
    - "have h11: (x + 1)*(x^2*y - x^2*(x - 1)/2 - 1) >= 0"
    - arithmetic h11 + h7*h8 + h10
    - "have h12: x^2*y >= x^2*(x - 1)/2 + 1"
    - arithmetic 2*h12 + h11 + h6.1*h12
    - "have h13: x*(x - 2)^2 >= 0"
    - arithmetic h13 + (x - 2)^2 + h6.1*(x - 2)^2
    - "have h14: x^2 > 0"
    - arithmetic h14 + 2*h6.1 + (x - 1)^2
    - arithmetic 2*h12 + h13 + (x - 1)^2 + 2*h14*h6.3 + (2*x)*h10
    - "case h5: 2 of first_arc_large(r)"
    - contradiction h5, goal.1
    - "have h6: 1 + 1/alpha <= alpha*(d*(alpha + 1) - (alpha^2 - 1)/2)"
    - arithmetic 2*h6 + 2*goal.2 + 2*h5 + (-sqrt(r))*h1.2
    - "case h7: 3 of plain(sqrt(r), d)"
    - contradiction h7, h4
    - contradiction h7, h6
    - arithmetic tight(goal.3) + floor(t + d).2 + h7
    - "aside h: 2 > r or r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and r >= 0"
    - "case h1: 2 of h.2"
    - contradiction h1, h.1
    - arithmetic h.1 + tight(h1)
    - "aside h2: r >= 0"
    - arithmetic h.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: j from h1"
    - "case h7: 3 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
    - "case h8: 3 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "obtain h9: j1 from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "aside h1: 2 > r or greatest(j, 1, r - 1, if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0)) + r*sqrt(r)/2 > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d or r >= 0 and sqrt(r) != 0"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 2 of h1.3"
    - arithmetic h1.1 + tight(h6)
    - arithmetic h5 + (-1)*h6
