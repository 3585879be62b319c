"""Run analyses: at once where they are short, and through the queue where they are long."""
