from sweep import sweep


def test_every_ordinary_problem_is_solved_and_proven(service):
    wrong, proven = sweep(service.client(), rows=1000, seed=1)

    assert wrong == 0
    assert proven > 0.999
