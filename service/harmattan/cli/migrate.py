from harmattan.cli.options import DataDir


def migrate(data_dir: DataDir = None) -> None:
    """Bring the database up to this release. Several may run at once."""
    from harmattan.settings import load_settings
    from harmattan.store.embedded import reach_database
    from harmattan.store.migrate import upgrade

    with reach_database(load_settings(data_dir=data_dir)) as url:
        upgrade(url)
    print("The database is up to date.")
