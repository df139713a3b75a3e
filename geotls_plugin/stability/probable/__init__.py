"""The probability that each point moved, averaged over the datum, the stable set and the precision.

An *explanation* of the displacements is a datum with its parameters, the movement of up to two groups of
points, and a factor on the precision in the plane and in height. Given one, the points are independent, so
their states (at rest, moved alone, moved with a group) are summed out.

    judging      the question, and the way through these steps to its answer
    whitening    from displacements with any covariance to the evidence
    evidence     the displacements in units of their errors
    priors       what is believed before the data are seen
    likelihood   how well an explanation fits, and each point's state in it
    climbing     from many starts to the explanations that fit best
    averaging    the average over all explanations, sampled around those
"""
