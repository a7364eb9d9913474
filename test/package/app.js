import 'truehue';
