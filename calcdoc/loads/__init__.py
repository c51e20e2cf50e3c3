"""Actions by case: how they are typed, added, combined, and handed from one member to the next."""
