"""All the SQL: schema, tables, texts and history."""
