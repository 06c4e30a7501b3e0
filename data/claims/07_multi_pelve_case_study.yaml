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
claims:
  - id: laudage-t2-liabilities-1
    location: Table 2
    claim: Liabilities, insurer 1
    published: "288118"
    depends: []
  - id: laudage-t2-liabilities-2
    location: Table 2
    claim: Liabilities, insurer 2
    published: "56932"
    depends: []
  - id: laudage-t2-liabilities-3
    location: Table 2
    claim: Liabilities, insurer 3
    published: "40390"
    depends: []
  - id: laudage-t2-liabilities-4
    location: Table 2
    claim: Liabilities, insurer 4
    published: "82707"
    depends: []
  - id: laudage-t2-liabilities-5
    location: Table 2
    claim: Liabilities, insurer 5
    published: "25796"
    depends: []
  - id: laudage-t2-liabilities-6
    location: Table 2
    claim: Liabilities, insurer 6
    published: "18087"
    depends: []
  - id: laudage-t2-stocks-1
    location: Table 2
    claim: Stocks over liquid assets, insurer 1
    published: "0.7109"
    depends: []
  - id: laudage-t2-stocks-2
    location: Table 2
    claim: Stocks over liquid assets, insurer 2
    published: "0.2064"
    depends: []
  - id: laudage-t2-stocks-3
    location: Table 2
    claim: Stocks over liquid assets, insurer 3
    published: "0.3291"
    depends: []
  - id: laudage-t2-stocks-4
    location: Table 2
    claim: Stocks over liquid assets, insurer 4
    published: "0.4002"
    depends: []
  - id: laudage-t2-stocks-5
    location: Table 2
    claim: Stocks over liquid assets, insurer 5
    published: "0.5521"
    depends: []
  - id: laudage-t2-stocks-6
    location: Table 2
    claim: Stocks over liquid assets, insurer 6
    published: "0.8241"
    depends: []
  - id: laudage-t2-common-1
    location: Table 2
    claim: Fraction in the common stock, insurer 1
    published: "0.6043"
    depends: [common_share]
  - id: laudage-t2-common-2
    location: Table 2
    claim: Fraction in the common stock, insurer 2
    published: "0.1755"
    depends: [common_share]
  - id: laudage-t2-common-3
    location: Table 2
    claim: Fraction in the common stock, insurer 3
    published: "0.2797"
    depends: [common_share]
  - id: laudage-t2-common-4
    location: Table 2
    claim: Fraction in the common stock, insurer 4
    published: "0.3402"
    depends: [common_share]
  - id: laudage-t2-common-5
    location: Table 2
    claim: Fraction in the common stock, insurer 5
    published: "0.4693"
    depends: [common_share]
  - id: laudage-t2-common-6
    location: Table 2
    claim: Fraction in the common stock, insurer 6
    published: "0.7005"
    depends: [common_share]
  - id: laudage-t2-own-1
    location: Table 2
    claim: Fraction in its own stock, insurer 1
    published: "0.1066"
    depends: [common_share]
  - id: laudage-t2-own-2
    location: Table 2
    claim: Fraction in its own stock, insurer 2
    published: "0.0310"
    depends: [common_share]
  - id: laudage-t2-own-3
    location: Table 2
    claim: Fraction in its own stock, insurer 3
    published: "0.0494"
    depends: [common_share]
  - id: laudage-t2-own-4
    location: Table 2
    claim: Fraction in its own stock, insurer 4
    published: "0.0600"
    depends: [common_share]
  - id: laudage-t2-own-5
    location: Table 2
    claim: Fraction in its own stock, insurer 5
    published: "0.0828"
    depends: [common_share]
  - id: laudage-t2-own-6
    location: Table 2
    claim: Fraction in its own stock, insurer 6
    published: "0.1236"
    depends: [common_share]
  - id: laudage-t3-gamma-means
    location: §5.1, Table 3
    claim: The gamma laws have the liabilities of 2023 as their means
    published: "0"
    within: 0.001
    reading: largest relative gap; rounding the printed scale 5.77 alone can make 0.09%
    depends: []
  - id: laudage-t3-mean-1
    location: §5.1, Table 3
    claim: Insurer 1's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
  - id: laudage-t3-mean-2
    location: §5.1, Table 3
    claim: Insurer 2's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
  - id: laudage-t3-mean-4
    location: §5.1, Table 3
    claim: Insurer 4's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
  - id: laudage-t3-mean-6
    location: §5.1, Table 3
    claim: Insurer 6's law in model 2 has the liabilities of 2023 as its mean
    published: "1"
    between: [0.995, 1.005]
    reading: ratio of the two; rounding a printed log-mean alone can make 0.5%
    depends: []
    verdict: differs
    note: Insurer 6's GPD location is printed as 9238, which is 51% of its liabilities; the caption's 97.6% would be 17653. The printed law has 52% of the liabilities as its mean, and 0.68 of the gamma law's standard deviation. We use it as printed, which fits the text's upward shift of this insurer's box, and show the caption's reading beside it.
    figure: insurer_6
  - id: laudage-t3-sd-1
    location: §5.1, Table 3
    claim: Insurer 1's laws in the two models are fitted to the same moments
    published: "1"
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
  - id: laudage-t3-sd-2
    location: §5.1, Table 3
    claim: Insurer 2's laws in the two models are fitted to the same moments
    published: "1"
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
    verdict: differs
    note: The printed lognormal laws of insurers 2 and 4 have 4.0 times the standard deviation of their gamma laws; insurer 1's GPD does match its gamma law. The wider boxes that the text describes suggest that the printed values were the ones simulated. We use them as printed.
    figure: figure_4
    headline: Insurer 2's lognormal law has four times the standard deviation of the gamma law fitted to the same moments
  - id: laudage-t3-sd-4
    location: §5.1, Table 3
    claim: Insurer 4's laws in the two models are fitted to the same moments
    published: "1"
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
    verdict: differs
    note: The printed lognormal laws of insurers 2 and 4 have 4.0 times the standard deviation of their gamma laws; insurer 1's GPD does match its gamma law. The wider boxes that the text describes suggest that the printed values were the ones simulated. We use them as printed.
    figure: figure_4
  - id: laudage-t3-sd-6
    location: §5.1, Table 3
    claim: Insurer 6's laws in the two models are fitted to the same moments
    published: "1"
    between: [0.99, 1.01]
    reading: the method of moments on the same data gives the same standard deviation; their ratio, with 1% for rounding
    depends: []
    verdict: differs
    note: Insurer 6's GPD location is printed as 9238, which is 51% of its liabilities; the caption's 97.6% would be 17653. The printed law has 52% of the liabilities as its mean, and 0.68 of the gamma law's standard deviation. We use it as printed, which fits the text's upward shift of this insurer's box, and show the caption's reading beside it.
    figure: insurer_6
  - id: laudage-t3-location-1
    location: Table 3
    claim: Insurer 1's GPD location in per cent of its liabilities
    published: "97.6"
    depends: []
  - id: laudage-t3-location-6
    location: Table 3
    claim: Insurer 6's GPD location in per cent of its liabilities
    published: "97.6"
    depends: []
    verdict: differs
    note: Insurer 6's GPD location is printed as 9238, which is 51% of its liabilities; the caption's 97.6% would be 17653. The printed law has 52% of the liabilities as its mean, and 0.68 of the gamma law's standard deviation. We use it as printed, which fits the text's upward shift of this insurer's box, and show the caption's reading beside it.
    figure: insurer_6
    headline: Insurer 6's printed Pareto location is about half of its liabilities, not the caption's percentage
  - id: laudage-t4-average-1
    location: Table 4
    claim: Weight of insurer 1 in the weighted A-PELVE
    published: "0.5608"
    depends: [average_weights]
  - id: laudage-t4-average-2
    location: Table 4
    claim: Weight of insurer 2 in the weighted A-PELVE
    published: "0.1116"
    depends: [average_weights]
  - id: laudage-t4-average-3
    location: Table 4
    claim: Weight of insurer 3 in the weighted A-PELVE
    published: "0.0794"
    depends: [average_weights]
  - id: laudage-t4-average-4
    location: Table 4
    claim: Weight of insurer 4 in the weighted A-PELVE
    published: "0.1619"
    depends: [average_weights]
  - id: laudage-t4-average-5
    location: Table 4
    claim: Weight of insurer 5 in the weighted A-PELVE
    published: "0.0505"
    depends: [average_weights]
  - id: laudage-t4-average-6
    location: Table 4
    claim: Weight of insurer 6 in the weighted A-PELVE
    published: "0.0359"
    depends: [average_weights]
  - id: laudage-t4-mse-1
    location: Table 4
    claim: Weight of insurer 1 in the weighted MSE-PELVE
    published: "0.0231"
    depends: [mse_weights]
  - id: laudage-t4-mse-2
    location: Table 4
    claim: Weight of insurer 2 in the weighted MSE-PELVE
    published: "0.1161"
    depends: [mse_weights]
  - id: laudage-t4-mse-3
    location: Table 4
    claim: Weight of insurer 3 in the weighted MSE-PELVE
    published: "0.1633"
    depends: [mse_weights]
  - id: laudage-t4-mse-4
    location: Table 4
    claim: Weight of insurer 4 in the weighted MSE-PELVE
    published: "0.0800"
    depends: [mse_weights]
  - id: laudage-t4-mse-5
    location: Table 4
    claim: Weight of insurer 5 in the weighted MSE-PELVE
    published: "0.2565"
    depends: [mse_weights]
  - id: laudage-t4-mse-6
    location: Table 4
    claim: Weight of insurer 6 in the weighted MSE-PELVE
    published: "0.3610"
    depends: [mse_weights]
  - id: laudage-equity-total
    location: §5.2
    claim: Total equity of the six insurers
    published: "6335"
    depends: []
  - id: laudage-equity-100
    location: §5.2
    claim: A change of 100, in per cent of the total equity
    published: "1.6"
    depends: []
  - id: laudage-equity-50
    location: §5.2
    claim: A difference of 50, in per cent of the total equity
    published: "0.8"
    depends: []
  - id: laudage-equity-share-1
    location: §5.3
    claim: Insurer 1's share of the equity, in per cent
    published: "40"
    depends: []
    verdict: differs
    note: 2567 of 6335 is 40.52%, which rounds to 41%. The text uses it as a round figure to explain Figure 10, and nothing depends on it.
    figure: figure_10
  - id: laudage-equity-share-4
    location: §5.3
    claim: Insurer 4's share of the equity, in per cent
    published: "19"
    depends: []
  - id: laudage-f3-outliers-1
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 1 large negative outliers
    published: "large"
    between: [2, 1000]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at least doubled"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-outliers-2
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 2 larger negative outliers
    published: "larger"
    between: [1.1, 1000]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-box-2
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 2 a wider box
    published: "wider"
    between: [1.1, 1000]
    reading: "interquartile range, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-outliers-4
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 4 larger negative outliers
    published: "larger"
    between: [1.1, 1000]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-box-4
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 4 a wider box
    published: "wider"
    between: [1.1, 1000]
    reading: "interquartile range, ratio of model 2 to model 1: at least a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-outliers-6
    location: §5.1, Figure 3
    claim: Model 2 gives insurer 6 no extreme outliers
    published: "none"
    between: [0, 1.1]
    reading: "distance from the median equity down to its one-in-a-million quantile, ratio of model 2 to model 1: at most a tenth more"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-f3-shift-6
    location: §5.1, Figure 3
    claim: Model 2 shifts insurer 6's box upward
    published: "upward"
    between: [0.1, 1000]
    reading: "rise of the median, in interquartile ranges of model 1: at least a tenth"
    depends: [rate, drifts, volatilities, common_share]
  - id: laudage-m1-positive
    location: §5.1
    claim: "Model 1: every VaR, and every ES at the Sys-PELVE, is positive"
    published: "1"
    within: 0.0
    reading: share of the levels at which it holds; it is stated for all
  - id: laudage-m1-g
    location: §5.1
    claim: "Model 1: the choice of g does not affect the Sys-PELVE"
    published: "0"
    within: 1.0e-8
    reading: largest difference between the two choices
  - id: laudage-m2-positive
    location: §5.1
    claim: "Model 2: every VaR, and every ES at the Sys-PELVE, is positive"
    published: "1"
    within: 0.0
    reading: share of the levels at which it holds; it is stated for all
    verdict: differs
    note: With the printed GPD location, insurer 6's VaR in model 2 is negative (-6045 at level 0.05). Sys-PELVE with g = max(x, 0) then ignores this insurer, so the choice of g matters a little, and the sum of the reserves falls by 117 to 154 instead of staying as it is. With the location of the caption, every VaR is positive and the statement holds.
    figure: insurer_6
  - id: laudage-m2-g
    location: §5.1
    claim: "Model 2: the choice of g does not affect the Sys-PELVE"
    published: "0"
    within: 1.0e-8
    reading: largest difference between the two choices
    verdict: differs
    note: With the printed GPD location, insurer 6's VaR in model 2 is negative (-6045 at level 0.05). Sys-PELVE with g = max(x, 0) then ignores this insurer, so the choice of g matters a little, and the sum of the reserves falls by 117 to 154 instead of staying as it is. With the location of the caption, every VaR is positive and the statement holds.
    figure: insurer_6
  - id: laudage-m1-below-e
    location: §5.2, Figure 5
    claim: "Model 1: all PELVE curves lie below e"
    published: "below 2.718"
    between: [1, 2.718]
    reading: the highest value of any curve
  - id: laudage-m1-falling
    location: §5.2, Figure 5
    claim: "Model 1: all PELVE curves fall as the level rises"
    published: "holds"
    between: [0.9, 1]
    reading: share of the steps from one level to the next at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-linear
    location: §5.2, Figure 5
    claim: "Model 1: the PELVE curves are roughly linear"
    published: "roughly linear"
    between: [0.9, 1]
    reading: "least R² of a straight line through a curve: at least 0.9"
  - id: laudage-m1-spread
    location: §5.2, Figure 5
    claim: "Model 1: the largest difference between two insurers' PELVE"
    published: "about 0.1"
    between: [0.05, 0.15]
    reading: largest over the levels; a round figure read off a picture may be off by half
  - id: laudage-m1-spread-pair
    location: §5.2, Figure 5
    claim: "Model 1: the insurers between which that difference occurs"
    published: "4 and 6"
  - id: laudage-m1-methods-close
    location: §5.2, Figure 5
    claim: "Model 1: the methods other than WC-PELVE are close to each other"
    published: "close"
    between: [0, 0.05]
    reading: "largest difference: at most half of the printed 0.1 between insurers"
  - id: laudage-m1-wc-slightly-larger
    location: §5.2, Figure 5
    claim: "Model 1: WC-PELVE is slightly larger than the other methods"
    published: "slightly larger"
    between: [0, 0.1]
    reading: "largest lead over the next method: at most the printed 0.1 between insurers"
  - id: laudage-m1-weighted-mse-second
    location: §5.2, Figure 5
    claim: "Model 1: after WC-PELVE, the weighted MSE-PELVE is the largest"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-a-smallest
    location: §5.2, Figure 5
    claim: "Model 1: A-PELVE is the smallest"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-weighted-a-above-a
    location: §5.2, Figure 5
    claim: "Model 1: the weighted A-PELVE exceeds A-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-6-lowers-a
    location: §5.2, Figure 5
    claim: "Model 1: insurer 6's PELVE often pulls A-PELVE down"
    published: "often"
    between: [0.5, 1]
    reading: "share of the levels at which it is the lowest PELVE: at least half"
  - id: laudage-m1-sys-zero
    location: §5.2, Figure 6
    claim: "Model 1: Sys-PELVE leaves the sum of the reserves unchanged"
    published: "0"
    within: 1.0e-8
    reading: largest change, relative to the sum
  - id: laudage-m1-mse-beats-sys
    location: §5.2, Figure 6
    claim: "Model 1: MSE-PELVE has a smaller sum of absolute changes than Sys-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-a-beats-sys
    location: §5.2, Figure 6
    claim: "Model 1: A-PELVE has a smaller sum of absolute changes than Sys-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-weighted-a-beats-sys
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE has a smaller sum of absolute changes than Sys-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-weighted-a-like-mse
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE and MSE-PELVE give similar values in both plots"
    published: "similar"
    between: [0, 1]
    reading: "largest difference in per cent of the total equity, the paper's yardstick: at most 1"
  - id: laudage-m1-beat-a-in-total
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE and MSE-PELVE change the sum less than A-PELVE does"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-trail-a-in-absolute
    location: §5.2, Figure 6
    claim: "Model 1: the weighted A-PELVE and MSE-PELVE have larger sums of absolute changes than A-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-only-two-reduce
    location: §5.2, Figure 6
    claim: "Model 1: only the weighted MSE-PELVE and WC-PELVE reduce the sum of the reserves"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-two-largest-absolute
    location: §5.2, Figure 6
    claim: "Model 1: the weighted MSE-PELVE and WC-PELVE have the largest sums of absolute changes"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-a-total
    location: §5.2, Figure 6
    claim: "Model 1: the change in the sum of the reserves under A-PELVE"
    published: "about 100"
    between: [50.0, 150.0]
    reading: mean over the levels; a round figure read off a picture may be off by half
  - id: laudage-m1-absolute-spread
    location: §5.2, Figure 6
    claim: "Model 1: the largest difference in the sum of absolute changes between methods other than WC-PELVE"
    published: "about 50"
    between: [25.0, 75.0]
    reading: largest over the levels; a round figure read off a picture may be off by half
  - id: laudage-m1-wc-is-4
    location: §5.2, Figure 7
    claim: "Model 1: WC-PELVE is the PELVE of insurer 4"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-wc-reduces
    location: §5.2, Figure 7
    claim: "Model 1: WC-PELVE reduces the reserves of all other insurers"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-wc-6
    location: §5.2, Figure 7
    claim: "Model 1: the relative change for insurer 6 under WC-PELVE, in per cent"
    published: "below -2"
    between: [-100, -2]
    reading: the lowest over the levels
  - id: laudage-m1-mse-raises-2-4
    location: §5.2, Figure 7
    claim: "Model 1: MSE-PELVE raises the reserves of insurers 2 and 4"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m1-mse-follows-1
    location: §5.2, Figure 7
    claim: "Model 1: MSE-PELVE closely follows the PELVE of insurer 1"
    published: "closely"
    between: [0, 0.02]
    reading: "largest difference: at most a fifth of the printed 0.1 between insurers"
  - id: laudage-m1-mse-1-near-zero
    location: §5.2, Figure 7
    claim: "Model 1: the relative change for insurer 1 under MSE-PELVE is near zero"
    published: "near zero"
    between: [0, 0.5]
    reading: "largest size in per cent: at most a quarter of the 2% that the text singles out"
  - id: laudage-m2-larger-1
    location: §5.3, Figure 8
    claim: Insurer 1's PELVE is larger in model 2 than in model 1
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-larger-2
    location: §5.3, Figure 8
    claim: Insurer 2's PELVE is larger in model 2 than in model 1
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-larger-4
    location: §5.3, Figure 8
    claim: Insurer 4's PELVE is larger in model 2 than in model 1
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-1-above-4
    location: §5.3, Figure 8
    claim: "Model 2: insurer 1's PELVE at small levels"
    published: "above 4"
    between: [4, 1000]
    reading: the highest value at levels up to 0.01
  - id: laudage-m2-6-not-higher
    location: §5.3, Figure 8
    claim: "Model 2: insurer 6's PELVE does not surpass the highest curve of model 1"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-methods-differ
    location: §5.3, Figure 8
    claim: Every method's values differ substantially between the models
    published: "substantially"
    between: [0.1, 1000]
    reading: "least mean difference of a method: at least the printed 0.1 between the insurers of model 1"
  - id: laudage-m2-weighted-a-second
    location: §5.3, Figure 8
    claim: "Model 2: after WC-PELVE, the weighted A-PELVE is the largest at most levels"
    published: "most levels"
    between: [0.5, 1]
    reading: "share of the levels: at least half"
  - id: laudage-m2-mse-crossing
    location: §5.3, Figure 8
    claim: "Model 2: the level from which on MSE-PELVE exceeds the weighted A-PELVE"
    published: "0.075"
    between: [0.0625, 0.0875]
    reading: the text gives levels in steps of 0.025, so half a step either way; inf if it does not end above
  - id: laudage-m2-weighted-mse-crossing
    location: §5.3, Figure 8
    claim: "Model 2: the level from which on the weighted MSE-PELVE exceeds the weighted A-PELVE"
    published: "0.075"
    between: [0.0625, 0.0875]
    reading: the text gives levels in steps of 0.025, so half a step either way; inf if it does not end above
  - id: laudage-m2-sys-crossing
    location: §5.3, Figure 8
    claim: "Model 2: the level from which on Sys-PELVE exceeds the weighted A-PELVE"
    published: "0.075"
    between: [0.0625, 0.0875]
    reading: the text gives levels in steps of 0.025, so half a step either way; inf if it does not end above
  - id: laudage-m2-slightly-exceed
    location: §5.3, Figure 8
    claim: "Model 2: Sys-PELVE and both MSE-PELVE exceed the weighted A-PELVE at most slightly"
    published: "slightly"
    between: [0, 0.1]
    reading: "largest excess: at most 0.1, which the text calls close"
    verdict: differs
    note: This concerns levels 0.001 and 0.002 only, where MSE-PELVE climbs above the weighted A-PELVE and Sys-PELVE, and A-PELVE's absolute changes are the largest. On a grid from 0.003 the statement holds. The paper does not print its grid, so it may well be true of the paper's figure.
    figure: figure_8
  - id: laudage-m2-a-smallest
    location: §5.3, Figure 8
    claim: "Model 2: A-PELVE is the smallest at all levels"
    published: "1"
    within: 0.0
    reading: share of the levels at which it holds; it is stated for all
  - id: laudage-m2-weighted-mse-between
    location: §5.3, Figure 8
    claim: "Model 2: the weighted MSE-PELVE lies between A-PELVE and MSE-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-mse-converge
    location: §5.3, Figure 8
    claim: "Model 2: the two MSE-PELVE are close only at higher levels"
    published: "only at higher levels"
    between: [0, 0.25]
    reading: "their mean distance above 0.075 over that below 0.025: at most a quarter"
  - id: laudage-m2-1-falling
    location: §5.3, Figure 8
    claim: "Model 2: insurer 1's PELVE falls as the level rises"
    published: "holds"
    between: [0.9, 1]
    reading: share of the steps from one level to the next at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-sys-like-mse
    location: §5.3, Figure 8
    claim: "Model 2: Sys-PELVE and MSE-PELVE are comparable"
    published: "comparable"
    between: [0, 0.1]
    reading: "largest difference: at most 0.1, which the text calls close"
    verdict: differs
    note: This concerns levels 0.001 and 0.002 only, where MSE-PELVE climbs above the weighted A-PELVE and Sys-PELVE, and A-PELVE's absolute changes are the largest. On a grid from 0.003 the statement holds. The paper does not print its grid, so it may well be true of the paper's figure.
    figure: figure_8
  - id: laudage-m2-sys-best-total
    location: §5.3, Figure 9
    claim: "Model 2: Sys-PELVE changes the sum of the reserves least"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
    verdict: differs
    note: With the printed GPD location, insurer 6's VaR in model 2 is negative (-6045 at level 0.05). Sys-PELVE with g = max(x, 0) then ignores this insurer, so the choice of g matters a little, and the sum of the reserves falls by 117 to 154 instead of staying as it is. With the location of the caption, every VaR is positive and the statement holds.
    figure: insurer_6
  - id: laudage-m2-a-largest-rise
    location: §5.3, Figure 9
    claim: "Model 2: A-PELVE raises the sum of the reserves, and more than any other method"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-wc-largest-fall
    location: §5.3, Figure 9
    claim: "Model 2: WC-PELVE lowers the sum of the reserves, and more than any other method"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-rest-similar
    location: §5.3, Figure 9
    claim: "Model 2: above 0.05 the other four methods change the sum by similar amounts"
    published: "similar"
    between: [0, 0.25]
    reading: "their largest spread as a share of the range from WC-PELVE to A-PELVE: at most a quarter"
    verdict: differs
    note: It holds up to level 0.097, and misses our reading of the words narrowly beyond. At level 0.1 the four methods span -746 to 703, against -1333 for WC-PELVE and 3873 for A-PELVE.
    figure: figure_9
  - id: laudage-m2-sys-mse-best-below-5
    location: §5.3, Figure 9
    claim: "Model 2: below 0.05, Sys-PELVE and MSE-PELVE change the sum less than the two weighted methods"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels below 0.05 at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-a-best-absolute
    location: §5.3, Figure 9
    claim: "Model 2: at small levels A-PELVE has the smallest sum of absolute changes"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels up to 0.01 at which it holds; an ordering read off a picture must hold at nine in ten
    verdict: differs
    note: This concerns levels 0.001 and 0.002 only, where MSE-PELVE climbs above the weighted A-PELVE and Sys-PELVE, and A-PELVE's absolute changes are the largest. On a grid from 0.003 the statement holds. The paper does not print its grid, so it may well be true of the paper's figure.
    figure: figure_9
  - id: laudage-m2-mse-offsets
    location: §5.3, Figure 9
    claim: "Model 2: under MSE-PELVE increases and decreases offset each other"
    published: "near zero"
    between: [0, 0.25]
    reading: "mean size of the change in the sum over the mean sum of absolute changes: at most a quarter"
  - id: laudage-m2-a-constant
    location: §5.3, Figure 9
    claim: "Model 2: beyond 0.025 the sum of absolute changes under A-PELVE is nearly constant"
    published: "nearly constant"
    between: [0, 0.25]
    reading: "its range over its mean: at most a quarter"
  - id: laudage-m2-preferred-total
    location: §5.3, Figure 9
    claim: "Model 2: beyond 0.025, Sys-PELVE and both MSE-PELVE change the sum less than A-PELVE and WC-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels beyond 0.025 at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-preferred-absolute
    location: §5.3, Figure 9
    claim: "Model 2: beyond 0.025, Sys-PELVE and both MSE-PELVE are nearly optimal (within a tenth of the best) in the sum of absolute changes"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels beyond 0.025 at which it holds; an ordering read off a picture must hold at nine in ten
    verdict: differs
    note: "The direction is as described: one of the three is the best at all but one of the levels beyond 0.025. But they are not all within a tenth of the best, which is our reading of the words. Sys-PELVE is 26% above it at level 0.03, and 37% at 0.1."
    figure: figure_9
  - id: laudage-m2-a-1-falls-4-rises
    location: §5.3, Figure 10
    claim: "Model 2: under A-PELVE, insurer 1's relative change falls with the level and insurer 4's rises"
    published: "holds"
    between: [0.9, 1]
    reading: share of the steps from one level to the next at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-a-gentlest
    location: §5.3, Figure 10
    claim: "Model 2: insurers 2, 3, 5 and 6 have smaller relative changes under A-PELVE than in the other three plots"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-mse-similar-235
    location: §5.3, Figure 10
    claim: "Model 2: the two MSE-PELVE give insurers 2, 3 and 5 similar relative changes above the small levels"
    published: "similar"
    between: [0, 0.25]
    reading: "mean difference at levels beyond 0.025 over the mean size under MSE-PELVE: at most a quarter"
  - id: laudage-m2-weighted-mse-nearer-a
    location: §5.3, Figure 10
    claim: "Model 2: at small levels the weighted MSE-PELVE is nearer to A-PELVE than MSE-PELVE is, for insurers 2, 3 and 5"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels up to 0.01 at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-weighted-a-largest
    location: §5.3, Figure 10
    claim: "Model 2: at small levels insurers 2, 3, 5 and 6 have their largest relative changes under the weighted A-PELVE"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels up to 0.01 at which it holds; an ordering read off a picture must hold at nine in ten
    verdict: differs
    note: This concerns levels 0.001 and 0.002 only, where MSE-PELVE climbs above the weighted A-PELVE and Sys-PELVE, and A-PELVE's absolute changes are the largest. On a grid from 0.003 the statement holds. The paper does not print its grid, so it may well be true of the paper's figure.
    figure: figure_10
  - id: laudage-m2-1-least
    location: §5.3, Figure 10
    claim: "Model 2: the plot with the smallest relative changes for insurer 1, on average over the levels"
    published: "weighted A"
  - id: laudage-m2-1-most
    location: §5.3, Figure 10
    claim: "Model 2: the two plots with the largest relative changes for insurer 1, on average over the levels"
    published: "A and weighted MSE"
  - id: laudage-m2-1-pays
    location: §5.3, Figure 10
    claim: "Model 2: A-PELVE and the weighted MSE-PELVE make insurer 1 increase its reserve"
    published: "holds"
    between: [0.9, 1]
    reading: share of the levels at which it holds; an ordering read off a picture must hold at nine in ten
  - id: laudage-m2-others-reduced
    location: §5.3, Figure 10
    claim: "Model 2: the weighted A-PELVE and MSE-PELVE favour insurer 1 and lower the others' reserves, compared with A-PELVE and the weighted MSE-PELVE"
    published: "holds"
    between: [0.5, 1]
    reading: share of the levels at which insurer 1 and the others all hold less; at least half, since the text has these curves cross near 0.075
  - id: own-insurers-simulation
    location: Beyond the paper
    claim: The simulated VaR of every insurer agrees with the quadrature in both models, at the Solvency II level
    published: "0"
    within: 4.0
    reading: largest of the twelve differences, in standard errors of the number of draws beyond the exact VaR
    depends: [rate, drifts, volatilities, common_share]
