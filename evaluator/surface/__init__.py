"""All that tools may use of the evaluator, beside the public functions and the basic modules.

It is parted by job, so that a command imports only what it needs. It hands out no frame, mask or run.
"""
