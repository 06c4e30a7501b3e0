paper: pinelis
parameters:
  a: 1.0
  b: 3.0
  shapes: [0.5, 1.0, 2.0, 5.0]
  levels: [0.05, 0.01]
  largest_alpha: 20.0
  chance: 0.1
  delta: 0.6
  seed: 0
  file: null
  column: null
  level: 0.025
other_parameters: {}
findings:
  - title: Two shortcuts that the paper calls coherent risk measures are not
    explanation: >-
      To skip the search behind its bounds, the paper offers two simpler upper bounds, (4.3) and
      (4.5), and argues that they are coherent too. A coherent measure never asks for more than the
      largest possible loss. In an example of ours, a loss of -1 or 0 with equal chances, both ask
      for 4.5 at level 0.05, and a like example exists at every level and finite order. The paper's
      own bounds, and its theorems about them, are not affected.
    consequence: result
    claims: [pinelis-coherent-*]
    figure: majorants
coverage:
  Proposition 1.1: [pinelis-p-threshold, pinelis-p-infinite, pinelis-p-limits]
  Proposition 1.2:
    [pinelis-p-top, pinelis-p-from-top, pinelis-p-falls, pinelis-p-convex,
    pinelis-p-stable-threshold, pinelis-p-left, pinelis-p-start, pinelis-p-mean, pinelis-p-one]
  Example 1.3: [pinelis-ex1.3-*]
  Proposition 1.4: [pinelis-p-stable-order]
  Proposition 1.5: [pinelis-p-stable-loss, pinelis-p-stable-top]
  Theorem 1.6:
    [pinelis-law-only, pinelis-p-dominance, pinelis-p-alpha, pinelis-p-threshold, pinelis-p-limits,
    pinelis-p-convex, pinelis-p-stable-*, pinelis-p-invariant]
  Proposition 2.1:
    [pinelis-q-range, pinelis-q-top, pinelis-limit-bounded, pinelis-inverse, pinelis-q-falls,
    pinelis-q-below, pinelis-q-mean]
  Example 2.2: [pinelis-q-top, pinelis-q-level, pinelis-q-alpha]
  Theorem 2.3: [pinelis-inverse, pinelis-es]
  Theorem 2.4:
    [pinelis-law-only, pinelis-q-dominance, pinelis-q-alpha, pinelis-q-level, pinelis-q-falls,
    pinelis-q-range, pinelis-q-concave, pinelis-q-stable-*, pinelis-q-invariant, pinelis-sure,
    pinelis-q-sensitive, pinelis-subadditive]
  Proposition 2.5: [pinelis-p2.5]
  Proposition 2.6: [pinelis-superadditive, pinelis-pareto-sum]
  Proposition 2.7: [pinelis-limit-*, pinelis-k-*]
  Proposition 3.1: [pinelis-p3.1]
  Example 3.2: [pinelis-ex3.2-*]
  Proposition 3.3: [pinelis-bracket-*, pinelis-p3.3-entropic]
  Proposition 3.4: [pinelis-p3.4]
  Example 3.5: [pinelis-ex3.5-*]
  Proposition 3.6: [pinelis-p3.6-*]
  Proposition 3.7: [pinelis-ex3.8-*, pinelis-lower-*, pinelis-sure]
  Example 3.8: [pinelis-ex3.8-*]
  Corollary 4.1: [pinelis-c4.1]
  Proposition 4.2: [pinelis-p4.2]
  Proposition 4.3: [pinelis-p4.3]
  Proposition 4.4: [pinelis-p4.4]
  Figure 1: [pinelis-f1-*]
  Figure 2: [pinelis-f2-*]
claims:
  - id: pinelis-ex1.3-formula
    location: Example 1.3
    claim: The closed form of the tail bound of a two-point law, at orders 1/2 and 1
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap between the formula and the search
    depends: [a, b]
  - id: pinelis-ex1.3-start
    location: Example 1.3
    claim: The threshold at which the bound of order 1/2 leaves 1
    kind: number
    published: "-0.75"
    within: 1.0e-08
    reading: printed exactly, as -3/4
    depends: [a, b]
  - id: pinelis-p-alpha
    location: Theorem 1.6
    claim: The tail bound grows with the order
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-p-threshold
    location: Proposition 1.1 (i); Theorem 1.6
    claim: The tail bound falls as the threshold grows
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-p-top
    location: Proposition 1.2 (i), (iv)
    claim: Towards the largest loss, every tail bound tends to the probability of that loss
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap just below the largest loss
    depends: [a, b]
  - id: pinelis-p-mean
    location: Proposition 1.2 (vii)
    claim: From order 1 on, the tail bound leaves 1 at the mean
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-q-top
    location: Example 2.2; Proposition 2.1 (ii)
    claim: At levels up to the probability of the largest loss, every quantile bound is that loss
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest gap between that loss and the least of B on a fine grid, at three such levels and four
      orders
    control: a slightly larger level
    depends: [a, b]
  - id: pinelis-q-alpha
    location: Theorem 2.4
    claim: The quantile bound grows with the order
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-q-level
    location: Theorem 2.4
    claim: The quantile bound falls as the level grows
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-q-mean
    location: Proposition 2.1 (vii)
    claim: From order 1 on, the quantile bound exceeds the mean
    kind: theorem
    published: "true"
    reading: for a loss that is not constant; a constant is its own bound
    depends: [a, b]
  - id: pinelis-inverse
    location: Proposition 2.1 (v); Theorem 2.3
    claim: The tail bound and the quantile bound are inverse to each other
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap between P(Q(0.05)) and 0.05, on three laws at five orders
    depends: [seed]
  - id: pinelis-es
    location: Equations (3.10) and (4.1); Theorem 2.4
    claim: The quantile bound passes continuously through ES at order 1
    kind: theorem
    published: "0"
    within: 1.0e-07
    reading: largest gap between ES and the searches at orders 1 ± 1e-9, on three laws
    depends: [seed]
  - id: pinelis-p-stable-threshold
    location: Proposition 1.2 (iv); Theorem 1.6
    claim: Below the largest loss, the tail bound is continuous in the threshold
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: >-
      largest change under a nudge of 1e-9 at an atom of four coin tosses, at orders 1/2, 1, 2 and
      inf; Theorem 1.6 does not repeat that the order must exceed 0, as Proposition 1.2 says
    control: order 0
    depends: []
  - id: pinelis-q-stable-level
    location: Theorem 2.4
    claim: The quantile bound is continuous in the level
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: >-
      largest change under a nudge of 1e-9 at an atom of four coin tosses, at orders 1/2, 1, 2 and
      inf
    control: order 0
    depends: []
  - id: pinelis-p-stable-loss
    location: Proposition 1.5 (i); Theorem 1.6
    claim: The tail bound is continuous in the law of the loss
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: >-
      largest change under a nudge of 1e-9 at an atom of four coin tosses, at orders 1/2, 1, 2 and
      inf
    control: order 0
    depends: []
  - id: pinelis-q-stable-loss
    location: Theorem 2.4
    claim: The quantile bound is continuous in the law of the loss
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: >-
      largest change under a nudge of 1e-9 at an atom of four coin tosses, at orders 1/2, 1, 2 and
      inf
    control: order 0
    depends: []
  - id: pinelis-p-stable-order
    location: Proposition 1.4; Theorem 1.6
    claim: The tail bound is continuous in the order, from 0 to infinity
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: >-
      largest change under a nudge of 1e-9 at an atom of four coin tosses, at orders 0, 1/2, 1, 2
      and inf
    depends: []
  - id: pinelis-q-stable-order
    location: Theorem 2.4
    claim: The quantile bound is continuous in the order, up to infinity
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: >-
      largest change under a nudge of 1e-9 at an atom of four coin tosses, at orders 1/2, 1, 2 and
      inf
    depends: []
  - id: pinelis-q-stable-rare
    location: Theorem 2.4; equation (1.19)
    claim: >-
      The quantile bound forgets an ever rarer catastrophe that fades from the moment of its order
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest change at orders 1/2 and 1 from a loss of 1e8 with probability 1e-16
    control: order 2, whose moment keeps it
    depends: []
  - id: pinelis-f1-shape
    location: Figure 1
    claim: The bounds grow with the shape of the gamma law
    kind: words
    published: "rising"
    phrase: ordering
    reading: the share of steps between neighbouring shapes that go up
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-f1-level
    location: Figure 1
    claim: The bounds are higher at the smaller level
    kind: words
    published: "higher"
    phrase: ordering
    reading: the share of shapes and orders at which they are
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-f1-alpha
    location: Figure 1
    claim: The bounds grow with the order
    kind: words
    published: "rising"
    phrase: ordering
    reading: the share of steps between neighbouring orders that go up
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-f1-little
    location: Text after Figure 1
    claim: The bounds vary rather little with the order, and are not too far from the quantile
    kind: words
    published: "rather little"
    phrase: nearly
    reading: the largest relative rise from order 0 to order 20
    turns_on: >-
      which of the eight curves is meant: they rise by 26% (shape 5, level 0.01) to 114% (shape 0.5,
      level 0.05)
    verdict: inconclusive
    figure: figure_1
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-k-index
    location: Picture of K(r, alpha)
    claim: The lighter the tail, the nearer K is to 1
    kind: words
    published: "nearer"
    phrase: ordering
    reading: >-
      the share of neighbouring graphs in that order, at the orders 0.1, 0.25 and 0.45, where all
      six exist
    depends: []
  - id: pinelis-k-flat
    location: Picture of K(r, alpha)
    claim: The lighter the tail, the flatter the graph of K
    kind: words
    published: "flatter"
    phrase: ordering
    reading: >-
      the share of neighbouring graphs in that order, by their rises over the orders 0.1, 0.25 and
      0.45
    depends: []
  - id: pinelis-limit-power
    location: Proposition 2.7 (ii)
    claim: For Pareto and Student tails, the bound over the quantile tends to K
    kind: theorem
    published: "0"
    within: 1.0e-07
    reading: largest gap at order 2 and level 1e-60
    depends: []
  - id: pinelis-limit-light
    location: Proposition 2.7 (ii) and the text after it
    claim: >-
      For normal, lognormal, gamma, Poisson and geometric tails, the bound over the quantile tends
      to 1
    kind: theorem
    published: "true"
    reading: >-
      at order 2 the distance from 1 falls over the levels 0.01, 1e-10 and 1e-60, and at least
      halves; a trend, as the limit is out of reach
    control: the Pareto and Student tails
    depends: []
  - id: pinelis-ex3.2-steepest
    location: Example 3.2
    claim: The end of the search range for lambda, by (3.3)
    kind: number
    published: "0.75"
    within: 1.0e-08
    reading: printed exactly, as 3/4
    depends: []
  - id: pinelis-ex3.2-minimum
    location: Example 3.2
    claim: The tail bound
    kind: number
    published: "0.8660254038"
    within: 1.0e-08
    reading: printed exactly, as √3/2
    depends: []
  - id: pinelis-ex3.2-count
    location: Example 3.2
    claim: The number of minimisers
    kind: number
    published: "2"
    depends: []
  - id: pinelis-ex3.2-first
    location: Example 3.2
    claim: The smaller minimiser
    kind: number
    published: "0.2037037037"
    within: 1.0e-08
    reading: printed exactly, as 11/54
    depends: []
  - id: pinelis-ex3.2-second
    location: Example 3.2
    claim: The larger minimiser
    kind: number
    published: "0.5"
    within: 1.0e-08
    reading: printed exactly, as 1/2
    depends: []
  - id: pinelis-ex3.5-minimum
    location: Example 3.5
    claim: The quantile bound
    kind: number
    published: "0"
    within: 1.0e-08
    reading: printed exactly, as 0
    depends: []
  - id: pinelis-ex3.5-count
    location: Example 3.5
    claim: The number of minimisers
    kind: number
    published: "2"
    depends: []
  - id: pinelis-ex3.5-first
    location: Example 3.5
    claim: The smaller minimiser
    kind: number
    published: "-2.4545454545"
    within: 1.0e-08
    reading: printed exactly, as -27/11
    depends: []
  - id: pinelis-ex3.5-second
    location: Example 3.5
    claim: The larger minimiser
    kind: number
    published: "-1"
    within: 1.0e-08
    reading: printed exactly, as -1
    depends: []
  - id: pinelis-ex3.5-duality
    location: Example 3.5
    claim: The minimisers of the two examples are related by t = x - alpha / lambda
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap
    depends: []
  - id: pinelis-bracket-low
    location: Text after Proposition 3.3
    claim: The lower end of the bracket for gamma(2.5) at order 0.5 and level 0.05
    kind: number
    published: "> 4.01"
    between: [4.01, 4.02]
    reading: each end is rounded outwards
    turns_on: >-
      the trial point s, which the paper does not give: the minimiser gives these ends, and the
      quantile 3.986 and 6.520
    verdict: inconclusive
    depends: []
  - id: pinelis-bracket-high
    location: Text after Proposition 3.3
    claim: The upper end of that bracket
    kind: number
    published: "< 6.45"
    between: [6.44, 6.45]
    reading: each end is rounded outwards
    turns_on: >-
      the trial point s, which the paper does not give: the minimiser gives these ends, and the
      quantile 3.986 and 6.520
    verdict: inconclusive
    depends: []
  - id: pinelis-bracket-holds
    location: Proposition 3.3 (i)
    claim: The bracket holds the minimiser, for either choice of s
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-bracket-printed
    location: Text after Proposition 3.3
    claim: The printed bracket, from 4.01 to 6.45, holds the minimiser and the bound
    kind: number
    published: "true"
    depends: []
  - id: pinelis-ex3.8-top
    location: Example 3.8; Proposition 3.7 (i a), (ii)
    claim: At levels up to the probability of the largest loss, the lower quantile is that loss
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest gap between that loss and the last minimiser of B on a fine grid, at three such levels
      and three orders
    control: a slightly larger level
    depends: [a, b]
  - id: pinelis-ex3.8-jump
    location: Example 3.8; Proposition 3.7 (ii)
    claim: Just past that level, it drops to the second largest loss
    kind: number
    published: "-1"
    within: 1.0e-08
    reading: in units of the gain a, which is 1 in the paper
    depends: [a, b]
  - id: pinelis-ex3.8-level
    location: Example 3.8; Proposition 3.7 (ii)
    claim: Above order 1 it then falls strictly as the level grows
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-ex3.8-alpha
    location: Example 3.8; Proposition 3.7 (iii)
    claim: The lower quantile falls as the order grows
    kind: theorem
    published: "true"
    depends: [a, b]
  - id: pinelis-lower-root
    location: Proposition 3.7 (i b)
    claim: The lower quantile solves equation (3.19)
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: the residual on a sample, at order 3
    depends: [seed]
  - id: pinelis-lower-monotone
    location: Proposition 3.7 (viii)
    claim: >-
      The lower quantile is not monotone: a loss that is never negative can have a negative one
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-subadditive
    location: Theorem 2.4
    claim: The quantile bound is subadditive from order 1 on
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest violation on 25 random pairs, at orders 1, 2 and inf
    control: order 1/2
    depends: [seed]
  - id: pinelis-c4.1
    location: Corollary 4.1; Theorem 2.4
    claim: The quantile bound is coherent from order 1 on
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest violation of the four axioms on 25 random pairs, at orders 1, 2 and inf
    depends: [seed]
  - id: pinelis-superadditive
    location: Proposition 2.6
    claim: Below order 1, the bound of a sum of two Pareto losses exceeds the sum of their bounds
    kind: theorem
    published: "true"
    reading: at orders 0, 0.4 and 0.9 and levels 0.5 and 0.01
    depends: []
  - id: pinelis-pareto-sum
    location: Proof of Proposition 2.6
    claim: The formula for the tail of that sum
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap from a numerical convolution
    depends: []
  - id: pinelis-f2-es
    location: §4
    claim: From the level p* on, the riskier portfolio has ES = p* / p
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap
    depends: [chance, delta]
  - id: pinelis-f2-blind
    location: Figure 2
    claim: From the level p* on, order 1 does not tell the portfolios apart
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap between them
    depends: [chance, delta]
  - id: pinelis-f2-positive
    location: Figure 2
    claim: Order 2 ranks the riskier portfolio higher at every level
    kind: theorem
    published: "true"
    depends: [chance, delta]
  - id: pinelis-f2-greater
    location: Figure 2
    claim: Order 5 separates them more than order 2
    kind: words
    published: "everywhere greater"
    phrase: ordering
    reading: the share of levels from p* on, where the text points; up to p* / 2 both gaps are delta
    depends: [chance, delta]
  - id: pinelis-p4.2
    location: Proposition 4.2
    claim: The mean-risk measure is monotone exactly for penalties that are 1/2-Lipschitz
    kind: theorem
    published: "true"
    reading: of six penalties, just the two steeper ones fail on random losses
    depends: [seed]
  - id: pinelis-p4.3
    location: Proposition 4.3
    claim: The mean-risk measure is coherent exactly for linear penalties with slope in [0, 1/2]
    kind: theorem
    published: "true"
    reading: of six penalties, just the two such ones pass every axiom on random losses
    depends: [seed]
  - id: pinelis-r-normal
    location: Text after (4.2)
    claim: The mean-risk measure of a normal law is mu + 2 kappa sigma / sqrt(pi)
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: the gap from quadrature
    depends: []
  - id: pinelis-majorants
    location: Equations (4.3) and (4.5)
    claim: Both are upper bounds on the quantile bound, and (4.5) is the closer
    kind: theorem
    published: "true"
    depends: [seed]
  - id: pinelis-coherent-4.3
    location: Text after (4.4)
    claim: >-
      The majorant (4.3) is coherent, so its value on a loss that is never positive is at most 0
    kind: theorem
    published: "at most 0 on our loss"
    between: [-1, 0]
    reading: a monotone measure of a loss in [-1, 0] lies in that range
    example: ours
    verdict: differs
    note: >-
      Our loss of -1 or 0, with equal chances, gets -1/2 + (1/4) / 0.05 = 4.5 at order 1 and level
      0.05, while a sure 0 gets 0. The paper's argument, by (4.4), needs the added term to be at
      most the largest loss less the mean, and the factor p^(-1/alpha) > 1 breaks that.
    figure: majorants
    depends: []
  - id: pinelis-coherent-4.5
    location: Text after (4.5)
    claim: >-
      The majorant (4.5) is coherent, so its value on a loss that is never positive is at most 0
    kind: theorem
    published: "at most 0 on our loss"
    between: [-1, 0]
    reading: a monotone measure of a loss in [-1, 0] lies in that range
    example: ours
    verdict: differs
    note: >-
      Our loss of -1 or 0, with equal chances, gets -1/2 + (1/4) / 0.05 = 4.5 at order 1 and level
      0.05, while a sure 0 gets 0. The paper's argument, by (4.4), needs the added term to be at
      most the largest loss less the mean, and the factor p^(-1/alpha) > 1 breaks that.
    figure: majorants
    depends: []
  - id: pinelis-stable
    location: Text after (4.3)
    claim: For a symmetric stable law, the majorant of order 1 is a mean-risk measure
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: the gap for the normal law, of index 2
    depends: []
  - id: pinelis-majorant-inf
    location: Text before (4.5)
    claim: The majorant (4.3) of order inf is infinite for a normal law
    kind: theorem
    published: "true"
    reading: "as a limit: it more than doubles from order 100 to 1,000 and again to 10,000"
    control: the quantile bound itself
    depends: []
  - id: pinelis-p4.4
    location: Proposition 4.4
    claim: The Lorenz curve is -p times ES of the negated variable
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap from the cumulative sums of a sorted sample
    depends: [seed]
  - id: pinelis-wealth
    location: §4
    claim: Where the richest 1% own 30%, the bound of order 1 at level 0.01 over the mean
    kind: number
    published: "30"
    reading: for the lognormal law whose closed-form Lorenz curve gives that share
    control: the quantile in place of the bound
    depends: []
  - id: pinelis-p-limits
    location: Proposition 1.1 (iv), (v)
    claim: The tail bound runs from 1 far below the losses to 0 far above
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap for the normal law at -1000 and 10, at four orders
    depends: []
  - id: pinelis-p-infinite
    location: Proposition 1.1 (ii), (iii)
    claim: Without the moment of its order, the tail bound is infinite
    kind: theorem
    published: "true"
    reading: >-
      as a limit: for a tail like x^-3 cut off at 2^60, A exceeds a million at orders 4 and inf
    control: order 2
    depends: []
  - id: pinelis-p-from-top
    location: Proposition 1.2 (i)
    claim: At the largest loss the tail bound is its probability, and beyond it 0
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap from the least of A on a grid, on a law with six atoms
    depends: []
  - id: pinelis-p-convex
    location: Proposition 1.2 (iii); Theorem 1.6
    claim: >-
      The tail bound to the power -1/alpha is convex in the threshold, and at order inf its
      logarithm is concave
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-p-left
    location: Proposition 1.2 (v)
    claim: The tail bound is continuous from the left, at order 0 too
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest change over 1e-9 below each of six atoms
    depends: []
  - id: pinelis-p-start
    location: Proposition 1.2 (vi), (viii)
    claim: >-
      The threshold at which the tail bound leaves 1 grows with the order, and lies below the
      largest loss
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-p-one
    location: Proposition 1.2 (ix), (x)
    claim: The tail bound is 1 before that threshold, and less after it
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-p-falls
    location: Proposition 1.2 (ii), (xi)
    claim: From there to the largest loss it falls strictly, and stays positive
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-p-stable-top
    location: Proposition 1.5 (ii)
    claim: At the largest loss the tail bound converges if the probability of that loss does
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest change of the least of A when each of six probabilities moves by about 1e-9
    depends: []
  - id: pinelis-q-range
    location: Proposition 2.1 (i), (iii); Theorem 2.4
    claim: The quantile bound is finite, and at most the largest loss
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-q-below
    location: Proposition 2.1 (vi)
    claim: Below the quantile bound, the tail bound exceeds the level
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-q-falls
    location: Proposition 2.1 (v); Theorem 2.4
    claim: >-
      Past the probability of the largest loss, the quantile bound falls strictly with the level
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-q-concave
    location: Theorem 2.4
    claim: The quantile bound is concave in p^(-1/alpha), and at order inf in ln(1/p)
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-limit-bounded
    location: Proposition 2.1 (iv); Proposition 2.7 (i)
    claim: For a bounded loss, the quantile bound tends to the largest loss as the level shrinks
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest gap at level 1e-7, for a beta and a uniform law at orders 0, 1 and 2
    depends: []
  - id: pinelis-p-invariant
    location: Theorem 1.6
    claim: The tail bound is unchanged if loss and threshold are shifted or scaled alike
    kind: theorem
    published: "0"
    within: 1.0e-05
    reading: largest change, to five decimals, in a plain search that does not standardise the loss
    depends: []
  - id: pinelis-q-invariant
    location: Theorem 2.4
    claim: The quantile bound shifts and scales with the loss
    kind: theorem
    published: "0"
    within: 1.0e-05
    reading: largest change, to five decimals, in a plain search that does not standardise the loss
    depends: []
  - id: pinelis-lower-invariant
    location: Proposition 3.7 (v) to (vii)
    claim: The lower quantile shifts and scales with the loss
    kind: theorem
    published: "0"
    within: 1.0e-05
    reading: largest change, to five decimals, in a plain search that does not standardise the loss
    depends: []
  - id: pinelis-sure
    location: Theorem 2.4; Proposition 3.7 (iv)
    claim: A sure loss is its own quantile bound and lower quantile
    kind: theorem
    published: "0"
    within: 1.0e-05
    reading: largest gap in a plain search, to five decimals
    depends: []
  - id: pinelis-law-only
    location: Theorems 1.6 and 2.4
    claim: Both bounds depend on the loss through its law alone
    kind: theorem
    published: "0"
    within: 1.0e-05
    reading: >-
      largest gap between a shuffled list of outcomes and a plain search on their law, to five
      decimals
    depends: []
  - id: pinelis-p-dominance
    location: Theorem 1.6
    claim: The tail bound grows under stochastic dominance of order alpha + 1
    kind: theorem
    published: "true"
    reading: >-
      for pairs that differ by a first, second or third difference of the probabilities, at orders
      0, 1 and 2
    control: each positive order lowered by 1
    depends: []
  - id: pinelis-q-dominance
    location: Theorem 2.4
    claim: The quantile bound grows under stochastic dominance of order alpha + 1
    kind: theorem
    published: "true"
    reading: >-
      for pairs that differ by a first, second or third difference of the probabilities, at orders
      0, 1 and 2
    control: each positive order lowered by 1
    depends: []
  - id: pinelis-p2.5
    location: Proposition 2.5
    claim: >-
      A loss that is strictly larger only far out in the tail has a strictly larger quantile bound
    kind: theorem
    published: "true"
    reading: an exponential loss, stretched beyond its quantile, at orders 1/2, 1, 2 and inf
    control: order 0
    depends: []
  - id: pinelis-q-sensitive
    location: Theorem 2.4
    claim: >-
      A loss that is never negative and sometimes positive has a positive bound; at order 0 if it is
      positive more often than the level
    kind: theorem
    published: "true"
    control: order 0 for a loss rarer than the level
    depends: []
  - id: pinelis-p3.1
    location: Proposition 3.1
    claim: >-
      At any order below 1, a loss with three values gives any tail bound with exactly two
      minimisers
    kind: theorem
    published: "true"
    reading: on the losses of the proof, at three orders and three levels
    depends: []
  - id: pinelis-p3.4
    location: Proposition 3.4
    claim: >-
      At any order below 1 and any level, a loss with three values gives a quantile bound with
      exactly two minimisers
    kind: theorem
    published: "true"
    reading: on the losses of the proof, at three orders and three levels
    depends: []
  - id: pinelis-p3.3-entropic
    location: Proposition 3.3 (ii)
    claim: >-
      At order inf, B only rises if the level is at most the probability of the largest loss, and
      otherwise has a valley
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-p3.6-convex
    location: Proposition 3.6 (i)
    claim: From order 1 on, B is convex
    kind: theorem
    published: "true"
    control: order 1/2
    depends: []
  - id: pinelis-p3.6-strict
    location: Proposition 3.6 (ii)
    claim: Above order 1, B is strictly convex up to the second largest loss
    kind: theorem
    published: "true"
    control: order 1
    depends: []
  - id: pinelis-p3.6-entropic
    location: Proposition 3.6 (iii)
    claim: At order inf, B is strictly convex unless the loss is sure
    kind: theorem
    published: "true"
    control: a sure loss
    depends: []
  - id: pinelis-lower-tail
    location: Proposition 3.7 (i b)
    claim: The function (3.19) lies below the tail probability
    kind: theorem
    published: "true"
    depends: [seed]
  - id: pinelis-lower-tail-limit
    location: Proposition 3.7 (i b)
    claim: The function (3.19) tends to the tail probability as the order falls to 1
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest gap on a sample, at order 1 + 1e-9
    depends: [seed]
  - id: pinelis-lower-range
    location: Proposition 3.7 (i b), (iii), (vii)
    claim: >-
      Past the probability of the largest loss, the lower quantile lies below the second largest
      loss, and falls strictly with the order
    kind: theorem
    published: "true"
    depends: []
  - id: pinelis-lower-unbounded
    location: Proposition 3.7 (ii), (iii)
    claim: The lower quantile falls without bound as the level nears 1, and as the order grows
    kind: theorem
    published: "true"
    reading: >-
      a trend: it is negative, and grows more than fivefold in size at each step of the level (0.99,
      0.9999, 0.999999) or order (10, 100, 1,000)
    depends: []
  - id: pinelis-lower-subadditive
    location: Proposition 3.7 (ix)
    claim: The lower quantile is not subadditive
    kind: theorem
    published: "true"
    reading: the loss of the proof and its negative, at three orders and three levels
    depends: []
  - id: own-multiplier-dual
    location: Beyond the paper
    claim: On the real losses, the quantile bound at the multiplier times the level is VaR
    kind: theorem
    published: "0"
    within: 1.0e-07
    reading: largest gap over five orders
    depends: [file, column, level]
  - id: own-multiplier-pelve
    location: Beyond the paper
    claim: The curve of multipliers passes through PELVE at order 1
    kind: theorem
    published: "0"
    within: 1.0e-07
    reading: largest gap at orders 1 ± 1e-9
    depends: [file, column, level]
  - id: own-plain-tail-bound
    location: Equation (1.5)
    claim: Walking downhill on A gives the library's tail bound
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest gap on the two-point loss, at six thresholds and orders 1, 2 and inf
    depends: [a, b]
  - id: own-plain-quantile-bound
    location: Equation (2.8)
    claim: Walking downhill on B gives the library's quantile bound
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest gap over a + b, at four levels and orders 1, 2 and inf
    depends: [a, b]
  - id: own-plain-atoms
    location: Equation (2.8)
    claim: At order 1/2, the least of B over a sample's values is the library's quantile bound
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: the gap
    depends: [seed]
  - id: own-plain-formulas
    location: Equations (2.14), (3.7), (4.3), (4.5) and (4.8)
    claim: >-
      The limit, the bracket, the majorants and the Lorenz curve, as typed in, agree with the
      library
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest gap
    depends: [seed]
