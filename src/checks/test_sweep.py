from sweep import false_solutions, sweep


def test_every_ordinary_problem_is_solved_and_proven(service):
    wrong, proven = sweep(service.client(), rows=1000, seed=1)

    assert wrong == 0
    assert proven > 0.999


def test_no_question_without_an_answer_gets_a_solution(service):
    assert false_solutions(service.client(), rows=200, seed=1) == 0
