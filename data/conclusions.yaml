# For each paper: what it concludes, whether that stands, and the one caveat that matters.
# The audit and the README open with these. They describe the papers' own set-ups.
assa:
  concludes: >-
    A distribution can be built to have given PELVE values, and two such values already summarise
    the tail of real losses well.
  stands: The constructions stand, and so does the fit on Apple's losses; the dental data are not to be had.
  caveat: >-
    The recipe for three or more points needs one more condition than it states. In an example of
    ours it gives a PELVE of 2.33 where we asked for 2.5.
laudage:
  concludes: >-
    Four ways to set one ES level for many insurers agree when their tails are alike. When the market
    leader's tail is heavier, a weighted least-squares rule is recommended, as it does not spare the leader.
  stands: The theory stands after three small repairs, and the case study follows from its printed inputs.
  caveat: >-
    Two of those inputs are four times as wide as the stated fit gives, perhaps on purpose. With
    narrower laws of ours, the recommended rule asks 2% more capital of the leader at Solvency II's
    level, not 13%; the gap closes at larger levels.
barczy:
  concludes: >-
    PELVE keeps its properties with an ES that leans more on the worst losses, and in that form it
    shows the COVID-19 crisis as a high peak in the S&P 500.
  stands: The theory and the tables stand, and the peak is there.
  caveat: >-
    It lies in the tail of gains, and comes from the rebounds. At the paper's level and window, the
    losses, against which capital is held, show no such peak.
pinelis:
  concludes: >-
    VaR, ES and the entropic VaR lie on one scale of bounds on a quantile. Beyond VaR, the bounds
    change continuously with the level, the loss and the place on the scale, and from ES on they are coherent.
  stands: This stands wherever we tried it.
  caveat: >-
    Two simpler bounds that are called coherent in passing are not. In an example of ours they ask for
    capital against a position that cannot lose.
fissler:
  concludes: >-
    If forecasts of a risk measure can be scored, so can forecasts of the same measure of the tail,
    provided that VaR is forecast with it.
  stands: This stands on our examples; the paper prints no numbers.
  caveat: >-
    The extension to the middle of the distribution needs its two quantile forecasts in order.
    Swapped ones can score better than the truth.
