paper: laudage
# The paper gives its levels as a grid of (0, 0.1); the grid here is ours. Claims are judged on the
# curves by quadrature, so none depends on the seed or on the number of draws.
parameters:
  rate: 0.01
  drifts: [0.04, 0.06]
  volatilities: [0.2, 0.4]
  common_share: 0.85
  lowest_level: 0.001
  highest_level: 0.1
  level_count: 100
  average_weights: null
  mse_weights: null
other_parameters:
  tables: "data/insurers"
  draws: 1000000
  seed: 0
  repeats: 4
  solvency_level: 0.005
findings:
  - title: At small levels, the case for the recommended method leans on two laws that are four times as wide as the stated fit gives
    explanation: >-
      The text fits each insurer's liabilities by the method of moments, yet the lognormal laws of
      insurers 2 and 4 have four times the standard deviation of their gamma laws, so exactly that
      it may be deliberate. The paper recommends a weighted least-squares rule because it makes the
      heavy-tailed market leader pay for its own tail, and with the printed laws it does: 13% more
      capital at Solvency II's level of 0.005. With lognormal laws of ours that are as wide as the
      gamma laws, it asks 1.9% more there, less than the systemic rule and both averages ask.
      The effect fades at larger levels (4.2% instead of 5.6% at 0.05) and is reversed at 0.1 (3.5%
      instead of 0.9%), and at every level the weights still make the leader pay more than
      unweighted least squares does.
    consequence: conclusion
    claims: [laudage-t3-sd-2, laudage-t3-sd-4, own-lognormal-fourfold, own-described-*]
    figure: as_described
  - title: The smallest insurer's liabilities in the second model are about half of those on its balance sheet
    explanation: >-
      Insurer 6 owes 18087, and the caption of Table 3 starts its Pareto law at 97.6% of that, which
      is 17653. The table prints 9238, and as that is 97.66% of the printed law's own mean of 9459,
      the row looks fitted to another input rather than mistyped. As printed, the insurer's VaR is
      negative, although the text finds every VaR positive. Only the systemic method notices, and
      its multiplier moves by less than 0.007.
    consequence: result
    claims: [laudage-t3-*-6, laudage-m2-positive, laudage-m2-g, laudage-m2-sys-best-total]
    figure: insurer_6
coverage:
  Table 2: [laudage-t2-*, laudage-equity-*]
  Table 3: [laudage-t3-*]
  Table 4: [laudage-t4-*]
  Figure 3: [laudage-f3-*]
  Figure 4: The text says only that it shows histograms, so there is nothing to test. It is redrawn.
  Figure 5:
    - laudage-m1-below-e
    - laudage-m1-falling
    - laudage-m1-linear
    - laudage-m1-spread
    - laudage-m1-spread-pair
    - laudage-m1-methods-close
    - laudage-m1-wc-slightly-larger
    - laudage-m1-weighted-mse-second
    - laudage-m1-a-smallest
    - laudage-m1-weighted-a-above-a
    - laudage-m1-6-lowers-a
  Figure 6:
    - laudage-m1-sys-zero
    - laudage-m1-mse-beats-sys
    - laudage-m1-a-beats-sys
    - laudage-m1-weighted-a-beats-sys
    - laudage-m1-weighted-a-like-mse
    - laudage-m1-beat-a-in-total
    - laudage-m1-trail-a-in-absolute
    - laudage-m1-only-two-reduce
    - laudage-m1-two-largest-absolute
    - laudage-m1-a-total
    - laudage-m1-absolute-spread
  Figure 7:
    - laudage-m1-wc-is-4
    - laudage-m1-wc-reduces
    - laudage-m1-wc-6
    - laudage-m1-mse-raises-2-4
    - laudage-m1-mse-follows-1
    - laudage-m1-mse-1-near-zero
  Figure 8:
    - laudage-m2-larger-1
    - laudage-m2-larger-2
    - laudage-m2-larger-4
    - laudage-m2-1-above-4
    - laudage-m2-6-not-higher
    - laudage-m2-methods-differ
    - laudage-m2-weighted-a-second
    - laudage-m2-mse-crossing
    - laudage-m2-weighted-mse-crossing
    - laudage-m2-sys-crossing
    - laudage-m2-slightly-exceed
    - laudage-m2-a-smallest
    - laudage-m2-weighted-mse-between
    - laudage-m2-mse-converge
    - laudage-m2-1-falling
    - laudage-m2-sys-like-mse
  Figure 9:
    - laudage-m2-sys-best-total
    - laudage-m2-a-largest-rise
    - laudage-m2-wc-largest-fall
    - laudage-m2-rest-similar
    - laudage-m2-sys-mse-best-below-5
    - laudage-m2-a-best-absolute
    - laudage-m2-mse-offsets
    - laudage-m2-a-constant
    - laudage-m2-preferred-total
    - laudage-m2-preferred-absolute
  Figure 10:
    - laudage-m2-a-1-falls-4-rises
    - laudage-m2-a-gentlest
    - laudage-m2-mse-similar-235
    - laudage-m2-weighted-mse-nearer-a
    - laudage-m2-weighted-a-largest
    - laudage-m2-1-least
    - laudage-m2-1-most
    - laudage-m2-1-pays
    - laudage-m2-others-reduced
claims:
  - id: laudage-t2-liabilities-1
    location: Table 2
    claim: Liabilities, insurer 1
    published: "288118"
    kind: number
    depends: []
  - id: laudage-t2-liabilities-2
    location: Table 2
    claim: Liabilities, insurer 2
    published: "56932"
    kind: number
    depends: []
  - id: laudage-t2-liabilities-3
    location: Table 2
    claim: Liabilities, insurer 3
    published: "40390"
    kind: number
    depends: []
  - id: laudage-t2-liabilities-4
    location: Table 2
    claim: Liabilities, insurer 4
    published: "82707"
    kind: number
    depends: []
  - id: laudage-t2-liabilities-5
    location: Table 2
    claim: Liabilities, insurer 5
    published: "25796"
    kind: number
    depends: []
  - id: laudage-t2-liabilities-6
    location: Table 2
    claim: Liabilities, insurer 6
    published: "18087"
    kind: number
    depends: []
  - id: laudage-t2-stocks-1
    location: Table 2
    claim: Stocks over liquid assets, insurer 1
    published: "0.7109"
    kind: number
    depends: []
  - id: laudage-t2-stocks-2
    location: Table 2
    claim: Stocks over liquid assets, insurer 2
    published: "0.2064"
    kind: number
    depends: []
  - id: laudage-t2-stocks-3
    location: Table 2
    claim: Stocks over liquid assets, insurer 3
    published: "0.3291"
    kind: number
    depends: []
  - id: laudage-t2-stocks-4
    location: Table 2
    claim: Stocks over liquid assets, insurer 4
    published: "0.4002"
    kind: number
    depends: []
  - id: laudage-t2-stocks-5
    location: Table 2
    claim: Stocks over liquid assets, insurer 5
    published: "0.5521"
    kind: number
    depends: []
  - id: laudage-t2-stocks-6
    location: Table 2
    claim: Stocks over liquid assets, insurer 6
    published: "0.8241"
    kind: number
    depends: []
  - id: laudage-t2-common-1
    location: Table 2
    claim: Fraction in the common stock, insurer 1
    published: "0.6043"
    kind: number
    depends: [common_share]
  - id: laudage-t2-common-2
    location: Table 2
    claim: Fraction in the common stock, insurer 2
    published: "0.1755"
    kind: number
    depends: [common_share]
  - id: laudage-t2-common-3
    location: Table 2
    claim: Fraction in the common stock, insurer 3
    published: "0.2797"
    kind: number
    depends: [common_share]
  - id: laudage-t2-common-4
    location: Table 2
    claim: Fraction in the common stock, insurer 4
    published: "0.3402"
    kind: number
    depends: [common_share]
  - id: laudage-t2-common-5
    location: Table 2
    claim: Fraction in the common stock, insurer 5
    published: "0.4693"
    kind: number
    depends: [common_share]
  - id: laudage-t2-common-6
    location: Table 2
    claim: Fraction in the common stock, insurer 6
    published: "0.7005"
    kind: number
    depends: [common_share]
  - id: laudage-t2-own-1
    location: Table 2
    claim: Fraction in its own stock, insurer 1
    published: "0.1066"
    kind: number
    depends: [common_share]
  - id: laudage-t2-own-2
    location: Table 2
    claim: Fraction in its own stock, insurer 2
    published: "0.0310"
    kind: number
    depends: [common_share]
  - id: laudage-t2-own-3
    location: Table 2
    claim: Fraction in its own stock, insurer 3
    published: "0.0494"
    kind: number
    depends: [common_share]
  - id: laudage-t2-own-4
    location: Table 2
    claim: Fraction in its own stock, insurer 4
    published: "0.0600"
    kind: number
    depends: [common_share]
  - id: laudage-t2-own-5
    location: Table 2
    claim: Fraction in its own stock, insurer 5
    published: "0.0828"
    kind: number
    depends: [common_share]
  - id: laudage-t2-own-6
    location: Table 2
    claim: Fraction in its own stock, insurer 6
    published: "0.1236"
    kind: number
    depends: [common_share]
  - id: laudage-t3-gamma-means
    location: §5.1, Table 3
    claim: The gamma laws have the liabilities of 2023 as their means
    published: "0"
    kind: words
    within: 0.001
    reading: largest relative gap; rounding the printed scale 5.77 alone can make 0.09%
    depends: []
  - id: laudage-t3-mean-1
    location: §5.1, Table 3
    claim: Insurer 1's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    kind: words
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
  - id: laudage-t3-mean-2
    location: §5.1, Table 3
    claim: Insurer 2's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    kind: words
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
  - id: laudage-t3-mean-4
    location: §5.1, Table 3
    claim: Insurer 4's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    kind: words
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
  - id: laudage-t3-mean-6
    location: §5.1, Table 3
    claim: Insurer 6's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    kind: words
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
    verdict: differs
    note: The printed GPD location, 9238, is 51% of insurer 6's liabilities, and the whole row fits liabilities of about 9460. We use it as printed.
    figure: insurer_6
  - id: laudage-t3-sd-1
    location: §5.1, Table 3
    claim: Insurer 1's laws in the two models are fitted to the same moments
    published: "1"
    kind: words
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
  - id: laudage-t3-sd-2
    location: §5.1, Table 3
    claim: Insurer 2's laws in the two models are fitted to the same moments
    published: "1"
    kind: words
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
    verdict: differs
    note: The text does describe wider boxes, so the printed laws seem to be the ones simulated, perhaps widened on purpose. We use them as printed.
    figure: figure_4
  - id: laudage-t3-sd-4
    location: §5.1, Table 3
    claim: Insurer 4's laws in the two models are fitted to the same moments
    published: "1"
    kind: words
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
    verdict: differs
    note: The text does describe wider boxes, so the printed laws seem to be the ones simulated, perhaps widened on purpose. We use them as printed.
    figure: figure_4
  - id: laudage-t3-sd-6
    location: §5.1, Table 3
    claim: Insurer 6's laws in the two models are fitted to the same moments
    published: "1"
    kind: words
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
    verdict: differs
    note: The printed GPD location, 9238, is 51% of insurer 6's liabilities, and the whole row fits liabilities of about 9460. We use it as printed.
    figure: insurer_6
  - id: laudage-t3-location-1
    location: Table 3
    claim: Insurer 1's GPD location in per cent of its liabilities
    published: "97.6"
    kind: number
    depends: []
  - id: laudage-t3-location-6
    location: Table 3
    claim: Insurer 6's GPD location in per cent of its liabilities
    published: "97.6"
    kind: number
    depends: []
    verdict: differs
    note: The printed GPD location, 9238, is 51% of insurer 6's liabilities, and the whole row fits liabilities of about 9460. We use it as printed.
    figure: insurer_6
  - id: laudage-t4-average-1
    location: Table 4
    claim: Weight of insurer 1 in the weighted A-PELVE
    published: "0.5608"
    kind: number
    depends: [average_weights]
  - id: laudage-t4-average-2
    location: Table 4
    claim: Weight of insurer 2 in the weighted A-PELVE
    published: "0.1116"
    kind: number
    depends: [average_weights]
  - id: laudage-t4-average-3
    location: Table 4
    claim: Weight of insurer 3 in the weighted A-PELVE
    published: "0.0794"
    kind: number
    depends: [average_weights]
  - id: laudage-t4-average-4
    location: Table 4
    claim: Weight of insurer 4 in the weighted A-PELVE
    published: "0.1619"
    kind: number
    depends: [average_weights]
  - id: laudage-t4-average-5
    location: Table 4
    claim: Weight of insurer 5 in the weighted A-PELVE
    published: "0.0505"
    kind: number
    depends: [average_weights]
  - id: laudage-t4-average-6
    location: Table 4
    claim: Weight of insurer 6 in the weighted A-PELVE
    published: "0.0359"
    kind: number
    depends: [average_weights]
  - id: laudage-t4-mse-1
    location: Table 4
    claim: Weight of insurer 1 in the weighted MSE-PELVE
    published: "0.0231"
    kind: number
    depends: [mse_weights]
  - id: laudage-t4-mse-2
    location: Table 4
    claim: Weight of insurer 2 in the weighted MSE-PELVE
    published: "0.1161"
    kind: number
    depends: [mse_weights]
  - id: laudage-t4-mse-3
    location: Table 4
    claim: Weight of insurer 3 in the weighted MSE-PELVE
    published: "0.1633"
    kind: number
    depends: [mse_weights]
  - id: laudage-t4-mse-4
    location: Table 4
    claim: Weight of insurer 4 in the weighted MSE-PELVE
    published: "0.0800"
    kind: number
    depends: [mse_weights]
  - id: laudage-t4-mse-5
    location: Table 4
    claim: Weight of insurer 5 in the weighted MSE-PELVE
    published: "0.2565"
    kind: number
    depends: [mse_weights]
  - id: laudage-t4-mse-6
    location: Table 4
    claim: Weight of insurer 6 in the weighted MSE-PELVE
    published: "0.3610"
    kind: number
    depends: [mse_weights]
  - id: laudage-equity-total
    location: §5.2
    claim: Total equity of the six insurers
    published: "6335"
    kind: number
    depends: []
  - id: laudage-equity-100
    location: §5.2
    claim: A change of 100, in per cent of the total equity
    published: "1.6"
    kind: number
    depends: []
  - id: laudage-equity-50
    location: §5.2
    claim: A difference of 50, in per cent of the total equity
    published: "0.8"
    kind: number
    depends: []
  - id: laudage-equity-share-1
    location: §5.3
    claim: Insurer 1's share of the equity, in per cent
    published: "40"
    kind: words
    phrase: about
    about: 40
    reading: the text uses it as a round figure
    depends: []
  - id: laudage-equity-share-4
    location: §5.3
    claim: Insurer 4's share of the equity, in per cent
    published: "19"
    kind: number
    depends: []
  - id: laudage-f3-outliers-1
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 1 large negative outliers
    published: "large"
    kind: words
    between: [2, 1000]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at least doubled"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-outliers-2
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 2 larger negative outliers
    published: "larger"
    kind: words
    between: [1.1, 1000]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-box-2
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 2 a wider box
    published: "wider"
    kind: words
    between: [1.1, 1000]
    reading: "interquartile range, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-outliers-4
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 4 larger negative outliers
    published: "larger"
    kind: words
    between: [1.1, 1000]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-box-4
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 4 a wider box
    published: "wider"
    kind: words
    between: [1.1, 1000]
    reading: "interquartile range, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-outliers-6
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 6 no extreme outliers
    published: "none"
    kind: words
    between: [0, 1.1]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at most a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-shift-6
    location: §5.1, Figure 3
    claim: Model 2 shifts insurer 6's box upward
    published: "upward"
    kind: words
    between: [0.1, 1000]
    reading: "rise of the median, in interquartile ranges of model 1: at least a tenth"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-m1-positive
    location: §5.1
    claim: "Model 1: every VaR, and every ES at the Sys-PELVE, is positive"
    published: "1"
    kind: words
    within: 0.0
    reading: share of the levels at which it holds; it is stated for all
  - id: laudage-m1-g
    location: §5.1
    claim: "Model 1: the choice of g does not affect the Sys-PELVE"
    published: "0"
    kind: words
    within: 1.0e-8
    reading: largest difference between the two choices
  - id: laudage-m2-positive
    location: §5.1
    claim: "Model 2: every VaR, and every ES at the Sys-PELVE, is positive"
    published: "1"
    kind: words
    within: 0.0
    reading: share of the levels at which it holds; it is stated for all
    verdict: differs
    note: With the printed GPD location insurer 6's VaR is negative, so g = max(x, 0) leaves it out. With the caption's location the statement holds.
    figure: insurer_6
  - id: laudage-m2-g
    location: §5.1
    claim: "Model 2: the choice of g does not affect the Sys-PELVE"
    published: "0"
    kind: words
    within: 1.0e-8
    reading: largest difference between the two choices
    verdict: differs
    note: With the printed GPD location insurer 6's VaR is negative, so g = max(x, 0) leaves it out. With the caption's location the statement holds.
    figure: insurer_6
  - id: laudage-m1-below-e
    location: §5.2, Figure 5
    claim: "Model 1: all PELVE curves lie below e"
    published: "below 2.718"
    kind: words
    between: [1, 2.718]
    reading: the highest value of any curve
  - id: laudage-m1-falling
    location: §5.2, Figure 5
    claim: "Model 1: all PELVE curves fall as the level rises"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the steps from one level to the next at which it holds
  - id: laudage-m1-linear
    location: §5.2, Figure 5
    claim: "Model 1: the PELVE curves are roughly linear"
    published: "roughly linear"
    kind: words
    phrase: nearly
    reading: largest distance of a curve from its least-squares line, relative to the curve's whole fall
    verdict: inconclusive
    note: The curves steepen towards level 0, and are close to straight elsewhere.
    figure: figure_5
  - id: laudage-m1-spread
    location: §5.2, Figure 5
    claim: "Model 1: the largest difference between two insurers' PELVE"
    published: "about 0.1"
    kind: words
    phrase: about
    about: 0.1
    reading: largest over the levels
  - id: laudage-m1-spread-pair
    location: §5.2, Figure 5
    claim: "Model 1: the insurers between which that difference occurs"
    published: "4 and 6"
    kind: words
  - id: laudage-m1-methods-close
    location: §5.2, Figure 5
    claim: "Model 1: the methods other than WC-PELVE are close to each other"
    published: "close"
    kind: words
    phrase: nearly
    reading: largest relative gap between two of them
    control: the curves of model 2
  - id: laudage-m1-wc-slightly-larger
    location: §5.2, Figure 5
    claim: "Model 1: WC-PELVE is slightly larger than the other methods"
    published: "slightly larger"
    kind: words
    phrase: nearly
    reading: largest relative lead over the next method
    control: the curves of model 2
  - id: laudage-m1-weighted-mse-second
    location: §5.2, Figure 5
    claim: "Model 1: after WC-PELVE, the weighted MSE-PELVE is the largest"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-a-smallest
    location: §5.2, Figure 5
    claim: "Model 1: A-PELVE is the smallest"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-weighted-a-above-a
    location: §5.2, Figure 5
    claim: "Model 1: the weighted A-PELVE exceeds A-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-6-lowers-a
    location: §5.2, Figure 5
    claim: "Model 1: insurer 6's PELVE often pulls A-PELVE down"
    published: "often"
    kind: words
    phrase: most
    reading: share of the levels at which it is the lowest PELVE
  - id: laudage-m1-sys-zero
    location: §5.2, Figure 6
    claim: "Model 1: Sys-PELVE leaves the sum of the reserves unchanged"
    published: "0"
    kind: theorem
    within: 1.0e-6
    reading: change relative to the sum at the middle level, with VaR and ES from a second integration; the quadrature is good to about 1e-7
    control: MSE-PELVE in place of Sys-PELVE
  - id: laudage-m1-mse-beats-sys
    location: §5.2, Figure 6
    claim: "Model 1: MSE-PELVE has a smaller sum of absolute changes than Sys-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-a-beats-sys
    location: §5.2, Figure 6
    claim: "Model 1: A-PELVE has a smaller sum of absolute changes than Sys-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-weighted-a-beats-sys
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE has a smaller sum of absolute changes than Sys-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-weighted-a-like-mse
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE and MSE-PELVE give similar values in both plots"
    published: "similar"
    kind: words
    phrase: nearly
    reading: largest difference relative to the total equity, the paper's yardstick
    verdict: inconclusive
    turns_on: "the yardstick: against the total equity, any two methods other than WC-PELVE are similar"
    figure: figure_6
  - id: laudage-m1-beat-a-in-total
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE and MSE-PELVE change the sum less than A-PELVE does"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-trail-a-in-absolute
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE and MSE-PELVE have larger sums of absolute changes than A-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-only-two-reduce
    location: §5.2, Figure 6
    claim: "Model 1: only the weighted MSE-PELVE and WC-PELVE reduce the sum of the reserves"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-two-largest-absolute
    location: §5.2, Figure 6
    claim: "Model 1: the weighted MSE-PELVE and WC-PELVE have the largest sums of absolute changes"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-a-total
    location: §5.2, Figure 6
    claim: "Model 1: the change in the sum of the reserves under A-PELVE"
    published: "about 100"
    kind: words
    phrase: about
    about: 100
    reading: mean over the levels
    verdict: inconclusive
    note: It rises from 55 to 111 over our levels, and passes 100 near level 0.06.
    figure: figure_6
  - id: laudage-m1-absolute-spread
    location: §5.2, Figure 6
    claim: "Model 1: the largest difference in the sum of absolute changes between methods other than WC-PELVE"
    published: "about 50"
    kind: words
    phrase: about
    about: 50
    reading: largest over the levels
    verdict: inconclusive
    note: It is largest at our last level, 0.1, and a million draws leave noise of this size.
    figure: figure_6
  - id: laudage-m1-wc-is-4
    location: §5.2, Figure 7
    claim: "Model 1: WC-PELVE is the PELVE of insurer 4"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-wc-reduces
    location: §5.2, Figure 7
    claim: "Model 1: WC-PELVE reduces the reserves of all other insurers"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-wc-6
    location: §5.2, Figure 7
    claim: "Model 1: the relative change for insurer 6 under WC-PELVE, in per cent"
    published: "below -2"
    kind: words
    between: [-100, -2]
    reading: the lowest over the levels
  - id: laudage-m1-mse-raises-2-4
    location: §5.2, Figure 7
    claim: "Model 1: MSE-PELVE raises the reserves of insurers 2 and 4"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m1-mse-follows-1
    location: §5.2, Figure 7
    claim: "Model 1: MSE-PELVE closely follows the PELVE of insurer 1"
    published: "closely"
    kind: words
    phrase: nearly
    reading: largest relative gap
    control: the curves of model 2
  - id: laudage-m1-mse-1-near-zero
    location: §5.2, Figure 7
    claim: "Model 1: the relative change for insurer 1 under MSE-PELVE is near zero"
    published: "near zero"
    kind: words
    phrase: nearly
    reading: largest size of the relative change
    control: the curves of model 2
  - id: laudage-m2-larger-1
    location: §5.3, Figure 8
    claim: Insurer 1's PELVE is larger in model 2 than in model 1
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-larger-2
    location: §5.3, Figure 8
    claim: Insurer 2's PELVE is larger in model 2 than in model 1
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-larger-4
    location: §5.3, Figure 8
    claim: Insurer 4's PELVE is larger in model 2 than in model 1
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-1-above-4
    location: §5.3, Figure 8
    claim: "Model 2: insurer 1's PELVE at small levels"
    published: "above 4"
    kind: words
    between: [4, 1000]
    reading: the highest value at levels up to 0.01
  - id: laudage-m2-6-not-higher
    location: §5.3, Figure 8
    claim: "Model 2: insurer 6's PELVE does not surpass the highest curve of model 1"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-methods-differ
    location: §5.3, Figure 8
    claim: Every method's values differ substantially between the models
    published: "substantially"
    kind: words
    between: [0.1, 1000]
    reading: "least mean difference of a method: at least the printed 0.1 between the insurers of model 1"
  - id: laudage-m2-weighted-a-second
    location: §5.3, Figure 8
    claim: "Model 2: after WC-PELVE, the weighted A-PELVE is the largest at most levels"
    published: "most levels"
    kind: words
    phrase: most
    reading: share of the levels
  - id: laudage-m2-mse-crossing
    location: §5.3, Figure 8
    claim: "Model 2: the level from which on MSE-PELVE exceeds the weighted A-PELVE"
    published: "7.5%"
    kind: words
    phrase: about
    about: 0.075
    reading: the first level of our grid from which on it does
  - id: laudage-m2-weighted-mse-crossing
    location: §5.3, Figure 8
    claim: "Model 2: the level from which on the weighted MSE-PELVE exceeds the weighted A-PELVE"
    published: "7.5%"
    kind: words
    phrase: about
    about: 0.075
    reading: the first level of our grid from which on it does
    verdict: inconclusive
    turns_on: "our grid's step: the curves cross between 0.078 and 0.079, and the rule's limit is 0.07875"
    figure: figure_8
  - id: laudage-m2-sys-crossing
    location: §5.3, Figure 8
    claim: "Model 2: the level from which on Sys-PELVE exceeds the weighted A-PELVE"
    published: "7.5%"
    kind: words
    phrase: about
    about: 0.075
    reading: the first level of our grid from which on it does
  - id: laudage-m2-slightly-exceed
    location: §5.3, Figure 8
    claim: "Model 2: Sys-PELVE and both MSE-PELVE exceed the weighted A-PELVE at most slightly"
    published: "slightly"
    kind: words
    phrase: nearly
    reading: largest relative excess
    verdict: inconclusive
    turns_on: "our grid's ends: it misses only at levels below 0.003, which the paper's grid may not reach"
    figure: figure_8
  - id: laudage-m2-a-smallest
    location: §5.3, Figure 8
    claim: "Model 2: A-PELVE is the smallest at all levels"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-weighted-mse-between
    location: §5.3, Figure 8
    claim: "Model 2: the weighted MSE-PELVE lies between A-PELVE and MSE-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-mse-converge
    location: §5.3, Figure 8
    claim: "Model 2: the two MSE-PELVE are close only at higher levels"
    published: "close"
    kind: words
    phrase: nearly
    reading: largest relative gap at levels above 0.075
    control: the levels below 0.025
  - id: laudage-m2-1-falling
    location: §5.3, Figure 8
    claim: "Model 2: insurer 1's PELVE falls as the level rises"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the steps from one level to the next at which it holds
  - id: laudage-m2-sys-like-mse
    location: §5.3, Figure 8
    claim: "Model 2: Sys-PELVE and MSE-PELVE are comparable"
    published: "comparable"
    kind: words
    phrase: nearly
    reading: largest relative gap
  - id: laudage-m2-sys-best-total
    location: §5.3, Figure 9
    claim: "Model 2: Sys-PELVE changes the sum of the reserves least"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
    verdict: inconclusive
    note: Insurer 6's printed GPD makes its VaR negative, so Sys-PELVE leaves it out and the sum falls by 117 to 154. With the caption's location the statement holds at every level.
    figure: insurer_6
  - id: laudage-m2-a-largest-rise
    location: §5.3, Figure 9
    claim: "Model 2: A-PELVE raises the sum of the reserves, and more than any other method"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-wc-largest-fall
    location: §5.3, Figure 9
    claim: "Model 2: WC-PELVE lowers the sum of the reserves, and more than any other method"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-rest-similar
    location: §5.3, Figure 9
    claim: "Model 2: above 0.05 the other four methods change the sum by similar amounts"
    published: "similar"
    kind: words
    phrase: nearly
    reading: their largest spread, relative to the range from WC-PELVE to A-PELVE
    verdict: inconclusive
    note: At level 0.1 the four span -746 to 703, against -1333 for WC-PELVE and 3873 for A-PELVE.
    figure: figure_9
  - id: laudage-m2-sys-mse-best-below-5
    location: §5.3, Figure 9
    claim: "Model 2: below 0.05, Sys-PELVE and MSE-PELVE change the sum less than the two weighted methods"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels below 0.05 at which it holds
  - id: laudage-m2-a-best-absolute
    location: §5.3, Figure 9
    claim: "Model 2: at small levels A-PELVE has the smallest sum of absolute changes"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels up to 0.01 at which it holds
    verdict: inconclusive
    turns_on: "our grid's ends: it misses only at levels below 0.003, which the paper's grid may not reach"
    figure: figure_9
  - id: laudage-m2-mse-offsets
    location: §5.3, Figure 9
    claim: "Model 2: under MSE-PELVE increases and decreases offset each other"
    published: "near zero"
    kind: words
    phrase: nearly
    reading: mean size of the change in the sum, relative to the mean sum of absolute changes
    verdict: inconclusive
    note: Most of the changes cancel, but not all.
    figure: figure_9
  - id: laudage-m2-a-constant
    location: §5.3, Figure 9
    claim: "Model 2: beyond 0.025 the sum of absolute changes under A-PELVE is nearly constant"
    published: "nearly constant"
    kind: words
    phrase: nearly
    reading: its range relative to its mean
    verdict: inconclusive
    note: It falls from 5433 to 4319, far less than under any other method.
    figure: figure_9
  - id: laudage-m2-preferred-total
    location: §5.3, Figure 9
    claim: "Model 2: beyond 0.025, Sys-PELVE and both MSE-PELVE change the sum less than A-PELVE and WC-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels beyond 0.025 at which it holds
  - id: laudage-m2-preferred-absolute
    location: §5.3, Figure 9
    claim: "Model 2: beyond 0.025, Sys-PELVE and both MSE-PELVE are nearly optimal in the sum of absolute changes"
    published: "nearly optimal"
    kind: words
    phrase: nearly
    reading: largest relative excess of one of them over the best method
    verdict: inconclusive
    note: One of the three is the best at all but one of these levels, but Sys-PELVE is 37% above the best at 0.1.
    figure: figure_9
  - id: laudage-m2-a-1-falls-4-rises
    location: §5.3, Figure 10
    claim: "Model 2: under A-PELVE, insurer 1's relative change falls with the level and insurer 4's rises"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the steps from one level to the next at which it holds
  - id: laudage-m2-a-gentlest
    location: §5.3, Figure 10
    claim: "Model 2: insurers 2, 3, 5 and 6 have smaller relative changes under A-PELVE than in the other three plots"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-mse-similar-235
    location: §5.3, Figure 10
    claim: "Model 2: the two MSE-PELVE give insurers 2, 3 and 5 similar relative changes above the small levels"
    published: "similar"
    kind: words
    phrase: nearly
    reading: mean difference at levels beyond 0.025, relative to the mean size under MSE-PELVE
    verdict: inconclusive
    note: The two differ by about a tenth of their size.
    figure: figure_10
  - id: laudage-m2-weighted-mse-nearer-a
    location: §5.3, Figure 10
    claim: "Model 2: at small levels the weighted MSE-PELVE is nearer to A-PELVE than MSE-PELVE is, for insurers 2, 3 and 5"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels up to 0.01 at which it holds
  - id: laudage-m2-weighted-a-largest
    location: §5.3, Figure 10
    claim: "Model 2: at small levels insurers 2, 3, 5 and 6 have their largest relative changes under the weighted A-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels up to 0.01 at which it holds
    verdict: inconclusive
    turns_on: "our grid's ends: it misses only at levels below 0.003, which the paper's grid may not reach"
    figure: figure_10
  - id: laudage-m2-1-least
    location: §5.3, Figure 10
    claim: "Model 2: the plot with the smallest relative changes for insurer 1, on average over the levels"
    published: "weighted A"
    kind: words
  - id: laudage-m2-1-most
    location: §5.3, Figure 10
    claim: "Model 2: the two plots with the largest relative changes for insurer 1, on average over the levels"
    published: "A and weighted MSE"
    kind: words
  - id: laudage-m2-1-pays
    location: §5.3, Figure 10
    claim: "Model 2: A-PELVE and the weighted MSE-PELVE make insurer 1 increase its reserve"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: laudage-m2-others-reduced
    location: §5.3, Figure 10
    claim: "Model 2: the weighted A-PELVE and MSE-PELVE favour insurer 1 and lower the others' reserves, compared with A-PELVE and the weighted MSE-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which insurer 1 and the others all hold less
    verdict: inconclusive
    note: It holds up to level 0.078. The multipliers then cross, as the text itself says.
    figure: figure_10
  - id: own-insurers-simulation
    location: Beyond the paper
    claim: The simulated VaR of every insurer agrees with the quadrature in both models, at the Solvency II level
    published: "0"
    kind: theorem
    within: 4.0
    reading: largest of the twelve differences, in standard errors of the number of draws beyond the exact VaR
    depends: [rate, drifts, volatilities, common_share]
  - id: own-insurers-whole-law
    location: Beyond the paper
    claim: The draws agree with the quadrature for every insurer, in both models, at seven levels
    published: "no test fails"
    kind: theorem
    between: [1.0e-6, 1]
    reading: least two-sided p-value of the 84 binomial tests; a true model fails one less than once in 10,000 runs
    depends: [rate, drifts, volatilities, common_share]
  - id: own-lognormal-fourfold
    location: Beyond the paper
    claim: The printed σ of insurers 2 and 4 are those of laws with four times the gamma laws' standard deviation
    published: "0"
    kind: number
    within: 5.0e-5
    reading: largest difference; the tolerance is half of the last printed digit
    depends: []
  - id: own-described-weights-tell
    location: Beyond the paper
    claim: With lognormal laws as wide as the gamma laws, the weighted MSE-PELVE still asks more of insurer 1 than MSE-PELVE does
    published: "holds"
    kind: words
    example: ours
    phrase: ordering
    reading: share of all the levels at which it holds
  - id: own-described-spares-leader
    location: Beyond the paper
    claim: With lognormal laws as wide as the gamma laws, at small levels the weighted MSE-PELVE asks less of insurer 1 than Sys-PELVE and both A-PELVE do
    published: "holds"
    kind: words
    example: ours
    phrase: ordering
    reading: share of the levels up to 0.01 at which it holds
    control: the lognormal laws as printed
  - id: own-insurer-6-row
    location: Beyond the paper
    claim: Insurer 6's printed GPD location in per cent of that law's own mean
    published: "97.6"
    kind: number
    within: 0.1
    reading: the two agree to one unit of the caption's last digit, not to half a unit
    depends: []
  - id: own-insurer-6-positive
    location: Beyond the paper
    claim: With the caption's location, every VaR and every ES at the Sys-PELVE is positive in model 2
    published: "1"
    kind: words
    within: 0.0
    reading: share of the levels at which it holds
  - id: own-insurer-6-sys-best
    location: Beyond the paper
    claim: With the caption's location, Sys-PELVE changes the sum of the reserves least in model 2
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels at which it holds
  - id: own-inner-grid-slightly-exceed
    location: Beyond the paper
    claim: "Model 2, levels from 0.005 to 0.095: Sys-PELVE and both MSE-PELVE exceed the weighted A-PELVE at most slightly"
    published: "slightly"
    kind: words
    phrase: nearly
    reading: largest relative excess
  - id: own-inner-grid-a-best-absolute
    location: Beyond the paper
    claim: "Model 2, levels from 0.005 to 0.095: at small levels A-PELVE has the smallest sum of absolute changes"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels up to 0.01 at which it holds
  - id: own-inner-grid-weighted-a-largest
    location: Beyond the paper
    claim: "Model 2, levels from 0.005 to 0.095: at small levels insurers 2, 3, 5 and 6 have their largest relative changes under the weighted A-PELVE"
    published: "holds"
    kind: words
    phrase: ordering
    reading: share of the levels up to 0.01 at which it holds
