"""All that looks at neighbouring words: rules, ranking and groups."""
