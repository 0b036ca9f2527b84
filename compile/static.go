package compile

import "context"

func (j *job) build(ctx context.Context) ([]File, error) { return j.execute(ctx) }
