"""Suggests LASLA's subordination code for each verb, by finding what introduces its clause."""
