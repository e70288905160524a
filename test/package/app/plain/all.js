import 'shapley-elements';
