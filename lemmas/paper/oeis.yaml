# Bounds on the places of a letter in a morphic word. The words, slopes and bounds are facts from the entries of
# The On-Line Encyclopedia of Integer Sequences (oeis.org, CC BY-SA 4.0); docs/oeis.md lists the results.
# A case gives an entry's number, the images of 0 and 1, the first letter, the letter whose places are listed, and
# the slope.

# Fixed points.
- path: oeis/a${A}.yaml
  cites: OEIS A${A}
  args:
    - prove
    - "--def=w = word(0 -> ${zero}, 1 -> ${one}; ${start})"
    - "--def=a = {k >= 1 : w(k) = ${letter}}"
    - --
    - ${low} < n*(${slope}) - a(n) < ${high}
  cases:
    - {A: "026364", zero: "11", one: "101", start: 1, letter: 0, slope: 2 + sqrt(3), low: -1, high: 4}
    - {A: "026367", zero: "11", one: "110", start: 1, letter: 1, slope: (1 + sqrt(3))/2, low: -1, high: 2}
    - {A: "026368", zero: "11", one: "110", start: 1, letter: 0, slope: 2 + sqrt(3), low: -2, high: 4}
    - {A: "045672", zero: "11", one: "1110", start: 1, letter: 0, slope: (5 + sqrt(17))/2, low: -1, high: 3}
    - {A: "086398", zero: "10", one: "1000", start: 1, letter: 1, slope: 1 + sqrt(3), low: -1, high: 4}
    - {A: "283964", zero: "1", one: "1010", start: 1, letter: 0, slope: (3 + sqrt(3))/2, low: -1, high: 2}
    - {A: "283965", zero: "1", one: "1010", start: 1, letter: 1, slope: sqrt(3), low: -1, high: 2}
    - {A: "283967", zero: "1", one: "10101", start: 1, letter: 0, slope: (7 + sqrt(17))/4, low: -1, high: 3}
    - {A: "284370", zero: "1", one: "1001", start: 1, letter: 0, slope: (3 + sqrt(3))/2, low: -3, high: 4}
    - {A: "284507", zero: "1", one: "1100", start: 1, letter: 1, slope: sqrt(3), low: -2, high: 4}
    - {A: "284654", zero: "1", one: "0110", start: 0, letter: 0, slope: (3 + sqrt(3))/2, low: -1, high: 3}
    - {A: "284655", zero: "1", one: "0110", start: 0, letter: 1, slope: sqrt(3), low: -1, high: 2}
    - {A: "284658", zero: "1", one: "0110", start: 1, letter: 1, slope: sqrt(3), low: -1, high: 2}
    - {A: "284675", zero: "1", one: "0111", start: 0, letter: 0, slope: (5 + sqrt(13))/2, low: 2, high: 4}
    - {A: "284676", zero: "1", one: "0111", start: 0, letter: 1, slope: (-1 + sqrt(13))/2, low: -1, high: 4}
    - {A: "284679", zero: "1", one: "0111", start: 1, letter: 1, slope: (-1 + sqrt(13))/2, low: -1, high: 1}
    - {A: "284752", zero: "01", one: "0001", start: 0, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 3}
    - {A: "284753", zero: "01", one: "0001", start: 0, letter: 1, slope: 1 + sqrt(3), low: -2, high: 3}
    - {A: "284774", zero: "01", one: "0010", start: 0, letter: 1, slope: 1 + sqrt(3), low: -1, high: 2}
    - {A: "284852", zero: "01", one: "0100", start: 0, letter: 0, slope: (3 + sqrt(3))/3, low: -2, high: 2}
    - {A: "284853", zero: "01", one: "0100", start: 0, letter: 1, slope: 1 + sqrt(3), low: -2, high: 4}
    - {A: "284902", zero: "01", one: "1000", start: 0, letter: 0, slope: (3 + sqrt(3))/3, low: -3, high: 3}
    - {A: "284930", zero: "01", one: "1011", start: 0, letter: 0, slope: 2 + sqrt(2), low: 1, high: 4}
    - {A: "284931", zero: "01", one: "1011", start: 0, letter: 1, slope: sqrt(2), low: -1, high: 1}
    - {A: "284941", zero: "01", one: "1101", start: 0, letter: 1, slope: sqrt(2), low: -1, high: 2}
    - {A: "285032", zero: "10", one: "001", start: 0, letter: 0, slope: (2 + sqrt(2))/2, low: -1, high: 2}
    - {A: "285033", zero: "10", one: "001", start: 0, letter: 1, slope: 1 + sqrt(2), low: -1, high: 2}
    - {A: "285036", zero: "10", one: "001", start: 1, letter: 1, slope: 1 + sqrt(2), low: -1, high: 2}
    - {A: "285074", zero: "10", one: "010", start: 0, letter: 0, slope: (2 + sqrt(2))/2, low: -1, high: 1}
    - {A: "285077", zero: "10", one: "010", start: 1, letter: 0, slope: (2 + sqrt(2))/2, low: -1, high: 1}
    - {A: "285081", zero: "10", one: "011", start: 0, letter: 0, slope: (3 + sqrt(5))/2, low: 0, high: (3 + sqrt(5))/2}
    - {A: "285084", zero: "10", one: "011", start: 1, letter: 0, slope: (3 + sqrt(5))/2, low: 0, high: (3 + sqrt(5))/2}
    - {A: "285085", zero: "10", one: "011", start: 1, letter: 1, slope: (1 + sqrt(5))/2, low: -1, high: 1}
    - {A: "285206", zero: "10", one: "0100", start: 0, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 1}
    - {A: "285207", zero: "10", one: "0100", start: 0, letter: 1, slope: 1 + sqrt(3), low: 0, high: 3}
    - {A: "285209", zero: "10", one: "0100", start: 1, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 1}
    - {A: "285275", zero: "10", one: "0111", start: 0, letter: 0, slope: 2 + sqrt(2), low: 0, high: 6}
    - {A: "285276", zero: "10", one: "0111", start: 0, letter: 1, slope: sqrt(2), low: -2, high: 1}
    - {A: "285278", zero: "10", one: "0111", start: 1, letter: 0, slope: 2 + sqrt(2), low: 0, high: 6}
    - {A: "285302", zero: "10", one: "1000", start: 1, letter: 0, slope: (3 + sqrt(3))/3, low: -2, high: 2}
    - {A: "285342", zero: "10", one: "1011", start: 1, letter: 0, slope: 2 + sqrt(2), low: 0, high: 4}
    - {A: "285343", zero: "10", one: "1011", start: 1, letter: 1, slope: sqrt(2), low: -1, high: 1}
    - {A: "285360", zero: "10", one: "1101", start: 1, letter: 1, slope: sqrt(2), low: 0, high: 2}
    - {A: "285375", zero: "10", one: "1110", start: 1, letter: 1, slope: sqrt(2), low: 0, high: 3}
    - {A: "285420", zero: "11", one: "011", start: 0, letter: 1, slope: (1 + sqrt(3))/2, low: -2, high: 2}
    - {A: "285422", zero: "11", one: "011", start: 1, letter: 0, slope: 2 + sqrt(3), low: -1, high: 5}
    - {A: "285669", zero: "11", one: "1101", start: 1, letter: 0, slope: (5 + sqrt(17))/2, low: -1, high: 4}

# Fixed points whose bounds are false.
- path: oeis/a${A}.yaml
  cites: OEIS A${A}
  expect: refuted
  args:
    - prove
    - "--def=w = word(0 -> ${zero}, 1 -> ${one}; ${start})"
    - "--def=a = {k >= 1 : w(k) = ${letter}}"
    - --
    - ${low} < n*(${slope}) - a(n) < ${high}
  cases:
    - {A: "284366", zero: "1", one: "101010", start: 1, letter: 1, slope: (-1 + sqrt(21))/2, low: -1, high: 2}
    - {A: "284895", zero: "01", one: "0111", start: 0, letter: 1, slope: sqrt(2), low: -1, high: 0}
    - {A: "284946", zero: "01", one: "1110", start: 0, letter: 1, slope: 2 + sqrt(2), low: -1, high: 3}
    - {A: "285078", zero: "10", one: "010", start: 1, letter: 1, slope: 1 + sqrt(2), low: -1 + sqrt(2), high: sqrt(2)}
    - {A: "285126", zero: "10", one: "0000", start: 0, letter: 0, slope: (7 + sqrt(17))/8, low: 0, high: 1}
    - {A: "285134", zero: "10", one: "0001", start: 0, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 1}
    - {A: "285135", zero: "10", one: "0001", start: 0, letter: 1, slope: 1 + sqrt(3), low: -1, high: 1}
    - {A: "285137", zero: "10", one: "0001", start: 1, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 1}
    - {A: "285140", zero: "10", one: "0010", start: 0, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 1}
    - {A: "285141", zero: "10", one: "0010", start: 0, letter: 1, slope: 1 + sqrt(3), low: -1, high: 1}
    - {A: "285143", zero: "10", one: "0010", start: 1, letter: 0, slope: (3 + sqrt(3))/3, low: -1, high: 1}
    - {A: "285374", zero: "10", one: "1110", start: 1, letter: 0, slope: sqrt(2), low: -4, high: 1}

# Images of the Fibonacci word.
- path: oeis/a${A}.yaml
  cites: OEIS A${A}
  args:
    - prove
    - "--def=w = word(0 -> 01, 1 -> 0; 0)"
    - "--def=v = image(w; 0 -> ${zero}, 1 -> ${one})"
    - "--def=a = {k >= 1 : v(k) = ${letter}}"
    - --
    - ${low} < n*(${slope}) - a(n) < ${high}
  cases:
    - {A: "287664", zero: "1", one: "000", letter: 0, slope: (7 + sqrt(5))/6, low: -2, high: 1}
    - {A: "287665", zero: "1", one: "000", letter: 1, slope: (-1 + 3*sqrt(5))/2, low: 0, high: 3}
    - {A: "287676", zero: "1", one: "001", letter: 1, slope: 4 - sqrt(5), low: -1, high: 2}
    - {A: "287723", zero: "1", one: "010", letter: 0, slope: (7 + sqrt(5))/4, low: -1, high: 1}
    - {A: "287724", zero: "1", one: "010", letter: 1, slope: 4 - sqrt(5), low: 0, high: 3}
    - {A: "287727", zero: "1", one: "011", letter: 1, slope: (15 - sqrt(5))/10, low: -1, high: 1}
    - {A: "287770", zero: "1", one: "110", letter: 1, slope: (15 - sqrt(5))/10, low: 0, high: 1}
    - {A: "287774", zero: "010", one: "101", letter: 0, slope: (-3 + 3*sqrt(5))/2, low: 0, high: 2}
    - {A: "287777", zero: "010", one: "101", letter: 1, slope: (15 + 3*sqrt(5))/10, low: -1, high: 1}
    - {A: "287791", zero: "001", one: "110", letter: 0, slope: (-3 + 3*sqrt(5))/2, low: -1, high: 3}
    - {A: "287792", zero: "001", one: "110", letter: 1, slope: (15 + 3*sqrt(5))/10, low: -2, high: 2}

# Second bounds in an entry.
- path: oeis/a${A}-2.yaml
  cites: OEIS A${A}
  args:
    - prove
    - "--def=w = word(0 -> ${zero}, 1 -> ${one}; ${start})"
    - "--def=a = {k >= 1 : w(k) = ${letter}}"
    - --
    - ${low} < n*(${slope}) - a(n) < ${high}
  cases:
    - {A: "284895", zero: "01", one: "0111", start: 0, letter: 1, slope: sqrt(2), low: -2, high: 0}

# The same, with a closed upper end.
- path: oeis/a${A}-2.yaml
  cites: OEIS A${A}
  args:
    - prove
    - "--def=w = word(0 -> ${zero}, 1 -> ${one}; ${start})"
    - "--def=a = {k >= 1 : w(k) = ${letter}}"
    - --
    - ${low} < n*(${slope}) - a(n) <= ${high}
  cases:
    - {A: "285074", zero: "10", one: "010", start: 0, letter: 0, slope: (2 + sqrt(2))/2,
       low: (-2 + sqrt(2))/2, high: sqrt(2)/2}

# The same, for an image.
- path: oeis/a${A}-2.yaml
  cites: OEIS A${A}
  args:
    - prove
    - "--def=w = word(0 -> 01, 1 -> 0; 0)"
    - "--def=v = image(w; 0 -> ${zero}, 1 -> ${one})"
    - "--def=a = {k >= 1 : v(k) = ${letter}}"
    - --
    - ${low} < n*(${slope}) - a(n) < ${high}
  cases:
    - {A: "287664", zero: "1", one: "000", letter: 0, slope: (7 + sqrt(5))/6, low: (-1 - sqrt(5))/3, high: 1}
