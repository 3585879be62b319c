from harmattan.cli import main

main()
